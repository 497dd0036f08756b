newPackage(
    "Lasker",
    Version => "0.2.0",
    Headline => "primary decomposition, associated primes and radicals by the lasker command",
    Keywords => {"Commutative Algebra", "Interfaces"},
    PackageExports => {"MinimalPrimes", "PrimaryDecomposition"},
    PackageImports => {"Saturation"})

importFrom(PrimaryDecomposition, {"PrimaryDecompositionContext"})

------------------------------------------------------------------------------------------
-- Running the command
------------------------------------------------------------------------------------------

-- A package cannot catch an interrupt, so it cannot end its child. A server does that, once the
-- line "@" that it keeps sending goes unanswered. It stays until the pipe closes. The manual of the
-- command has its protocol. If the server itself fails, the shell replies with a "!" before the
-- status. It runs in the background, so that closing the pipe never waits for it.
serverLine = ///!exec 4<&0 2>/dev/null; {
  "${LASKER:-lasker}" --serve 2>&1 || { printf '\n@!%s\n' $?; while read -r line; do :; done; }
} <&4 4<&- &///

threadVariable connection

-- A new server takes over after an interrupt, and in a forked process.
connect = () -> (
    if connection =!= null and connection#"process" == processID() then (
        if connection#"idle" and isOpen connection#"pipe" and not isReady connection#"pipe"
        then return connection;
        try close connection#"pipe");
    connection = new MutableHashTable from {"process" => processID(), "pipe" => openInOut serverLine})

fail = (status', message) -> error(
    if status' == 130 then "lasker was interrupted"
    else if status' == 126 or status' == 127
    then "cannot run the lasker command; put it on the PATH, or name it in the variable LASKER"
    else concatenate("lasker ended with status ", toString status', ": ", message))

-- Returns the exit status, and the result or else the message. `arguments` are our own words.
runCommand = (arguments, problem) -> (
    pipe := (connect())#"pipe";
    connection#"idle" = false;
    pipe << #problem << " " << demark_" " arguments << "\n" << problem << flush;
    ending := "\\n@(!?)([0-9]+)\\n\\z";
    tail := "";
    reply := concatenate while not match(ending, tail) list (
        piece := read pipe;
        if #piece == 0 then error "lasker was interrupted";
        if #tail == 0 and piece == "@\n" then (pipe << "\n" << flush; continue);
        tail = tail | piece;
        tail = substring(max(0, #tail - 8), tail);
        piece);
    (whole, failed, digits) := toSequence apply(regex(ending, tail), part -> substring(part, tail));
    -- A question may have come in one piece with the reply.
    printed := replace("\\A@\\n|\\s+\\z", "", substring(0, #reply - #whole, reply));
    if failed == "!" then fail(value digits, printed);
    connection#"idle" = true;
    (value digits, printed))

-- Other packages often rebuild one small ideal many times, and Macaulay2's caches go by the object.
recentReplies = new MutableHashTable
runOrRecall = request -> (
    if recentReplies#?request then return recentReplies#request;
    reply := runCommand request;
    if #recentReplies >= 1000 then recentReplies = new MutableHashTable;
    if reply#0 == 0 and #request#1 + #reply#1 < 10000 then recentReplies#request = reply;
    reply)

------------------------------------------------------------------------------------------
-- Rings
------------------------------------------------------------------------------------------

-- A Model presents a tower of rings as k(t1,...,tm)[x1,...,xn] modulo relations, for a prime field
-- k. The generator of a finite or number field is one more x, with its minimal polynomial as a
-- relation. The command sees these names only, never the user's.
Model = new Type of HashTable
protect Parameters   -- The t's, as elements of the fraction field.
protect Unknowns     -- The x's, as elements of their own floors of the tower.
protect Relations    -- Elements of those floors.
protect Names        -- For each polynomial ring in the tower, the names of its variables.

isPrimeField = R -> R === QQ or isQuotientOf(ZZ, R) and char R < 2^63 and isPrime char R

isOrdinary = R -> isCommutative R and (options R).Global and not (options R).Inverses

-- `inverted` says that a fraction field lies above. Returns null for a ring of any other kind.
modelOf = (R, inverted) -> (
    extend := (below, changes) -> merge(below, new Model from changes, join);
    if isPrimeField R or inverted and R === ZZ then
        new Model from {Parameters => {}, Unknowns => {}, Relations => {}, Names => {}}
    else if instance(R, GaloisField) then modelOf(ambient R, false)
    else if instance(R, FractionField) then modelOf(last R.baseRings, true)
    else if instance(R, QuotientRing) then (
        if not inverted and (below := modelOf(ambient R, false)) =!= null
        then extend(below, {Relations => (ideal R)_*}))
    else if instance(R, PolynomialRing) and isOrdinary R then (
        if (base := modelOf(coefficientRing R, inverted)) === null then return null;
        (kind, letter) := if inverted then (Parameters, "t") else (Unknowns, "x");
        names := apply(numgens R, i -> letter | toString(#base#kind + i + 1));
        extend(base, {kind => gens R, Names => {R => names}})))

model = R -> (
    if not R#?Model then R#Model = modelOf(R, false);
    R#Model)

ringText = (R, m) -> (
    names := (letter, count) -> apply(count, i -> letter | toString(i + 1));
    field := demark_"," prepend(toString char R, names("t", #m.Parameters));
    concatenate("ring R = ", if #m.Parameters == 0 then field else {"(", field, ")"},
        ",(", demark_"," names("x", #m.Unknowns), "),dp;\n"))

------------------------------------------------------------------------------------------
-- Polynomials to text and back
------------------------------------------------------------------------------------------

-- The function that writes an element of R, as nested lists of strings.
writer = (R, m) -> (
    if R === ZZ or R === QQ then toString
    else if isPrimeField R then f -> toString lift(f, ZZ)
    else if instance(R, GaloisField) or instance(R, QuotientRing) then (
        above := writer(ambient R, m);
        f -> above lift(f, ambient R))
    else if instance(R, FractionField) then (
        part := writer(last R.baseRings, m);
        f -> if denominator f == 1 then part numerator f
            else ("(", part numerator f, ")/(", part denominator f, ")"))
    else (
        coefficient := writer(coefficientRing R, m);
        names := (hashTable m.Names)#R;
        power := (i, e) -> ("*", names#i, "^", toString e);
        term := (monomial, c) -> ("(", coefficient c, ")", apply(pairs monomial, power));
        f -> if f == 0 then "0" else between_"+" apply(pairs standardForm f, term)))

denominators = f -> (
    R := ring f;
    if instance(R, FractionField) then {denominator f}
    else if instance(R, PolynomialRing) then unique flatten apply(listForm f, t -> denominators t#1)
    else if instance(R, QuotientRing) then denominators lift(f, ambient R)
    else {})

-- A denominator may hold the generator of a finite field, which the command takes for a variable.
withoutDenominators = (column, m) -> (
    if #m.Parameters == 0 then return column;
    found := unique flatten apply(column, denominators);
    if #found == 0 then return column;
    common := promote(promote(lcm found, ring first m.Parameters), ring first column);
    apply(column, f -> common * f))

-- Declares the span of the columns, in the free module over the ring without its relations.
spanText = (name, columns, m) -> (
    rank' := numrows columns;
    write := writer(ring columns, m);
    vectors := apply(entries transpose columns, column -> write \ withoutDenominators(column, m));
    for relation in m.Relations do (
        written := (writer(ring relation, m)) first withoutDenominators({relation}, m);
        vectors = vectors | table(rank', rank', (i, j) -> if i == j then written else "0"));
    -- The zero vector keeps the list from being empty.
    vectors = append(vectors, toList(rank' : "0"));
    concatenate if rank' == 1 then ("ideal ", name, " = ", between_",\n" vectors, ";\n")
    else ("module ", name, " = ",
        between_",\n" apply(vectors, v -> ("[", between_"," v, "]")), ";\n"))

-- Adding from the left would take quadratic time.
balancedSum = terms -> (
    while #terms > 16 do terms = sum \ pack(16, terms);
    sum terms)

-- The inside of a JSON list of polynomials or vectors, as a list of elements of R or of such lists.
readElements = (text', R, m) -> (
    if not match("\\A[][0-9xt()*/^+,\"\\s-]*\\z", text')
    then error("lasker printed something that is not a polynomial: ", substring(0, 80, text'));
    for rule in {
        ("\\s", ""),
        ("\"\\[([^\"]*)\\]\"", "{<$1>}"), ("\"([^\"]*)\"", "<$1>"),
        ("(?<![>}]),", ">,<"),                        -- Between the entries of a vector.
        ("(?<=[0-9)])(?=[-+])", ","), ("\\+", ""),    -- Between terms.
        ("[<(]", "(add{"), ("[>)]", "})"),
        ("([xt])([0-9]+)", "$1#$2"),
        ("(?<![#^0-9])([0-9]+)/", "one*$1/")}
    do text' = replace(rule#0, rule#1, text');
    -- A fraction is formed in the field, since R need not have one of its own.
    one := if #m.Parameters == 0 then 1 else 1_(ring first m.Parameters);
    unknowns := prepend(null, apply(m.Unknowns, x -> promote(x, R)));
    elements := (value("(x, t, one, add) -> {" | text' | "}"))(
        unknowns, prepend(null, m.Parameters), one, balancedSum);
    inRing := f -> if instance(f, List) then inRing \ f else promote(f, R);
    inRing elements)

------------------------------------------------------------------------------------------
-- Asking, and reading the answer
------------------------------------------------------------------------------------------

-- The JSON for an ideal, or for zero in a module; null if the problem is not for Lasker.
ask = (opts, command, A, flags) -> (
    R := ring A;
    chosen := opts.Strategy === "Lasker";
    -- Macaulay2 answers for its MonomialIdeal sooner than a process starts.
    if instance(A, MonomialIdeal) and not chosen then return null;
    if (m := model R) === null or #m.Unknowns == 0 then return null;
    -- Macaulay2's own tests hold that minimalPrimes fails over frac(ZZ[...]).
    if char R == 0 and not member(QQ, R.baseRings) and not chosen then return null;
    if instance(A, Module) and rank ambient A == 0 then return null;
    problem := ringText(R, m) | spanText("I", if instance(A, Ideal) then gens A else relations A, m);
    if instance(A, Module) and A.?generators then (
        problem = problem | spanText("V", gens A | relations A, m);
        flags = flags | {"--ambient", "V"});
    (status', printed) := runOrRecall({command, "-", "--format", "singular", "--json"} | flags, problem);
    if status' == 0 then return printed;
    if status' != 2 or chosen then fail(status', printed);
    if debugLevel > 0 then printerr printed;)

-- The values of the members with this key, in order. The JSON package reads a character at a time.
listsNamed = (key, json) -> select("\"" | key | "\":\\s*\\[((?:[^]]++|\\](?=\"))*+)\\]", "$1", json)
numbersNamed = (key, json) -> value \ select("\"" | key | "\":\\s*(-?[0-9]+)", "$1", json)

toIdeal = (text', A) -> (
    R := ring A;
    elements := select(readElements(text', R, model R), f -> f != 0);
    J := ideal if #elements == 0 then {0_R} else elements;
    if instance(A, MonomialIdeal) then monomialIdeal J else J)

toSubmodule = (text', M) -> (
    R := ring M;
    F := ambient M;
    columns := apply(readElements(text', R, model R), v -> if instance(v, List) then v else {v});
    spanning := if #columns == 0 then map(F, R^0, 0)
        else map(F, , transpose columns);
    subquotient(F, spanning, if M.?relations then M.relations))

-- By rising codimension, as Macaulay2 lists primes; so each comes after those that it contains.
byCodimension = (json, items) -> (
    dimensions := numbersNamed("dimension", json);
    items_(last \ sort apply(#items, i -> (-dimensions#i, i))))

primesIn = (json, A) -> byCodimension(json, apply(listsNamed("prime", json), t -> toIdeal(t, A)))

------------------------------------------------------------------------------------------
-- The strategies
------------------------------------------------------------------------------------------

protect KnownPrimes  -- In a cache: the primes of the decomposition in hand.

-- The flags that skip primes beyond a limit on the codimension.
codimensionFlags = (limit, R) -> (
    m := model R;
    if m === null or #m.Relations > 0 or limit >= #m.Unknowns then {}
    else {"--min-dimension", toString(#m.Unknowns - limit)})

minimalPrimesHook = (opts, I) -> (
    -- The caller lowers the limit to Krull's bound, which excludes nothing.
    flags := if opts.CodimensionLimit >= numgens I then {}
        else codimensionFlags(opts.CodimensionLimit, ring I);
    if (json := ask(opts, "minprimes", I, flags)) =!= null then primesIn(json, I))

radicalHook = (opts, I) -> (
    if opts.CompleteIntersection === null and (json := ask(opts, "radical", I, {})) =!= null
    then trim toIdeal(first listsNamed("basis", json), I))

associatedPrimesHook = (opts, A) -> (
    limit := opts.CodimensionLimit;
    earlier := if A.cache#?(key := PrimaryDecompositionContext{}) then A.cache#key#(symbol Result);
    primes := if A.cache.?KnownPrimes then A.cache.KnownPrimes
        -- Another strategy has decomposed this ideal, and so has fixed the order.
        else if instance(A, Ideal) and instance(earlier, List) then radical \ earlier
        else if (json := ask(opts, "assprimes", A, codimensionFlags(limit, ring A))) =!= null
        then primesIn(json, A) else return null;
    if limit < infinity then primes = select(primes, P -> codim(P, Generic => true) <= limit);
    -- In the form that the other strategies can go on from, under a higher limit.
    opts.cache.CodimensionLimit = limit;
    new MutableList from primes)

primaryDecompositionHook = (opts, A) -> (
    if (json := ask(opts, "decompose", A, {})) === null then return null;
    convert := if instance(A, Ideal) then toIdeal else toSubmodule;
    primaries := byCodimension(json, apply(listsNamed("primary", json), t -> convert(t, A)));
    A.cache.KnownPrimes = primes := primesIn(json, A);
    -- If associatedPrimes has answered before, by whichever strategy, its order stands.
    listed := associatedPrimes(A, MinimalGenerators => false);
    if listed === primes then primaries
    else apply(listed, P -> primaries#(position(primes, Q -> Q == P))))

addHook((minimalPrimes, Ideal), minimalPrimesHook, Strategy => "Lasker")
addHook((radical, Ideal), radicalHook, Strategy => "Lasker")
for kind in {Ideal, Module} do (
    addHook((associatedPrimes, kind), associatedPrimesHook, Strategy => "Lasker");
    addHook((primaryDecomposition, kind), primaryDecompositionHook, Strategy => "Lasker"))

beginDocumentation()

doc ///
  Key
    Lasker
  Headline
    primary decomposition, associated primes and radicals by the lasker command
  Description
    Text
      Loading this package makes Lasker the first strategy of @TO minimalPrimes@, @TO radical@,
      @TO associatedPrimes@ and @TO primaryDecomposition@, and so of all that calls them. It runs
      the program that the environment variable {\tt LASKER} names, or else {\tt lasker} on the PATH.
    Example
      R = QQ[x,y,z];
      I = ideal(x^2*(y-z), x*y*(y-z));
      primaryDecomposition I
      associatedPrimes I
    Text
      It takes towers of polynomial rings, quotients and fraction fields over @TO QQ@ and finite
      fields. Other rings, and ideals of the class @TO MonomialIdeal@, go to the next strategy.
      With {\tt Strategy => "Lasker"} no other is tried.
    Example
      K = toField(QQ[i]/(i^2+1));
      S = K[u,v];
      minimalPrimes(ideal(u^2+v^2), Strategy => "Lasker")
///
