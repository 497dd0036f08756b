-* Most of what the reader takes. *-
needsPackage "MinimalPrimes"
kk = ZZ/7
n = 2
R = kk[a..c, x_1..x_n, y_(1,1)..y_(1,2), MonomialOrder => {Lex => 3, GRevLex => {1,1,2,2}}];
f = a^2 - (1/2)*x_n +
    y_(1,2)
m = genericMatrix(R, a, 2, 2)
A = ideal"a2b-3c(a+x[1])2"
I = minors(2, m) + ideal{f, 0_R} * A
M = image matrix{{a, 0}, {b, c}}
time L = primaryDecomposition I
netList L
