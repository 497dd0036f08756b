-- Two of the three quadrics of the twisted cubic. They cut out the curve and a line.
R = QQ[a..d]
I = ideal"ac-b2, ad-bc"
primaryDecomposition I
