// The tests in tests/cli/other_systems_test.cc hold these lists against the installed systems.
#include "io/write/reserved.h"

#include <unordered_set>

#include "io/read/lines.h"

namespace lasker::writing {
namespace {

// From Singular 4.3.1: reservedNameList(), and the names that it defines when it starts.
constexpr std::string_view kSingular =
    "ASSUME Current ERROR Float GCD IN LIB NF QQ RETURN Standard TRACE Top ZZ alias align and "
    "apply attrib bareiss basering betti bigint bigintmat bracket branchTo break breakpoint char "
    "char_series charstr chinrem cleardenom close coef coeffs continue contract convhull "
    "create_ring cring crossprod datetime dbprint def defined deg degBound degree delete "
    "denominator det diff dim div division dump echo eliminate else envelope eval example execute "
    "exit export exportto extgcd facstd factmodd factorize farey fetch fglm fglmquot find finduni "
    "for forif fprintf freemodule fres frwalk gcd gen getdump groebner help highcorner hilb "
    "hilbRing homog hres ideal if imap impart importfrom indepSet insert int interpolation "
    "interred intersect intmat intvec jacob janet jet kbase keepring kernel kill killattrib "
    "koszul kres laguerre lead leadcoef leadexp leadmonom lift liftstd link list listvar load "
    "lres ludecomp luinverse lusolve map matrix max maxideal memory min minbase minor minpoly "
    "minres mod module modulo monitor monomial mpresmat mres mstd mult multBound multiplicity "
    "nameof names nc_algebra ncalgebra ncols newline newstruct noether not npars nres nrows "
    "number numerator nvars open oppose opposite option or ord ordstr package pagewidth par "
    "par2varRing parameter pardeg parstr pause poly polyBucket preimage prime primefactors print "
    "printf printlevel proc prune pyobject qhweight qrds qring qslimgb quit quot quote quotient "
    "quotient1 quotient2 quotient3 quotient4 quotient5 quotientList random rank read reduce "
    "regularity repart res reservedName reservedNameList resolution restart resultant return "
    "rightstd ring ring_list ringlist rtimer rvar sba setring short simplex simplify size slimgb "
    "smatrix sortvec sprintf sqrfree sres status std stdfglm stdhilb string subst sum system syz "
    "tensor test timer trace transpose twostd type typeof univariate uressolve vandermonde var "
    "variables varstr vdim vector verbose voice waitall waitfirst wedge weight weightKB while "
    "whileif write";

// From Macaulay2 1.21: every symbol on its dictionaryPath when it starts.
constexpr std::string_view kMacaulay2 =
    "Acknowledgement AdditionalPaths Adjacent AffineVariety AfterEval AfterNoPrint AfterPrint "
    "Algorithm Alignment AllCodimensions AngleBarList Array Ascending AssociativeExpression "
    "Authors AuxiliaryFiles BKZ Bag Bareiss BaseFunction BaseRow BasicList BasisElementLimit "
    "Bayer BeforePrint BesselJ BesselY Beta BettiTally Binary BinaryOperation Binomial Body "
    "Boolean Boxes CC CacheExampleOutput CacheFunction CacheTable CallLimit CatalanConstant "
    "Caveat Center Certification ChainComplex ChainComplexMap ChangeMatrix CheckDocumentation "
    "Classic ClosestFit CodimensionLimit CoefficientRing Cofactor CohenEngine CohenTopLevel "
    "CoherentSheaf Command CompiledFunction CompiledFunctionBody CompiledFunctionClosure "
    "Complement CompleteIntersection ComplexField ConductorElement Configuration Consequences "
    "Constant Constants Contributors ConwayPolynomials Core Database Date DebuggingMode Decompose "
    "Default Degree DegreeGroup DegreeLift DegreeLimit DegreeMap DegreeOrder DegreeRank Degrees "
    "Dense Density Descending Descent Describe Description Dictionary Digamma Dispatch Divide "
    "DivideConquer DividedPowers DocumentTag Down Dynamic EXAMPLE EisenbudHunekeVasconcelos "
    "Eliminate Elimination Email End Engine EngineRing Equation EulerConstant ExampleFiles "
    "Exclude Expression Ext Fano FastNonminimal File FileName FilePosition FindOne First "
    "FlatMonoid Flexible FollowLinks Format FractionField Function FunctionApplication "
    "FunctionBody FunctionClosure GBDegrees GCstats GF GLex GRevLex GTZ GaloisField Gamma "
    "GeneralOrderedMonoid GenerateAssertions Generic Givens Global GlobalAssignHook "
    "GlobalDictionary GlobalHookStore GlobalReleaseHook Gorenstein GradedModule GradedModuleMap "
    "Grassmannian GroebnerBasis GroebnerBasisOptions GroupLex GroupRevLex HH HardDegreeLimit "
    "HashTable HeaderType Heading Headline Heft Height Hermite Hermitian Hilbert Holder Hom "
    "HomePage Homogeneous Homogeneous2 HorizontalSpace Hybrid Ideal IgnoreExampleErrors "
    "ImmutableType Increment IndeterminateNumber Index IndexedVariable IndexedVariableTable "
    "InexactField InexactFieldFamily InexactNumber InfiniteNumber InfoDirSection Inhomogeneous "
    "Inputs InstallPrefix IntegralClosure Intersection InverseMethod InverseSystems Inverses "
    "Invertible Isomorphism Iterate Iterator Jacobian Join Jupyter Keep KeepFiles KeepZeroes Key "
    "Keyword Keywords LLL LLLBases LUdecomposition Layout Left LengthLimit Lex Limit Linear "
    "LinearAlgebra List LoadDocumentation Local LocalDictionary LongPolynomial LowerBound "
    "MakeDocumentation MakeHTML MakeInfo MakeLinks MakePDF Manipulator MapExpression Matrix "
    "MatrixExpression MaxReductionCount MaximalRank MethodFunction MethodFunctionBinary "
    "MethodFunctionSingle MethodFunctionWithOptions MinimalGenerators MinimalMatrix MinimalPrimes "
    "Minimize MinimumVersion Minus Module Monoid MonoidElement Monomial MonomialIdeal "
    "MonomialOrder MonomialSize Monomials MultigradedBettiTally MutableHashTable MutableList "
    "MutableMatrix NCLex NTL Name Net NetFile NewFromMethod NewMethod NewOfFromMethod NewOfMethod "
    "NoPrint NonAssociativeProduct Nothing Number NumberedVerticalList OO OneExpression "
    "OnlineLookup Option OptionTable OptionalComponentsPresent Options Order OrderedMonoid "
    "OutputDictionary Outputs POSIX Package PackageDictionary PackageExports PackageImports "
    "PairLimit PairsRemaining Parenthesize Parsing Partition PlaneCurveSingularities "
    "PolynomialRing Position Postfix Power Precision Prefix PrimaryDecomposition PrimaryTag "
    "PrimitiveElement Print Product ProductOrder Program ProgramRun Proj Projective "
    "ProjectiveHilbertPolynomial ProjectiveVariety Prune Pseudocode QQ QRDecomposition Quotient "
    "QuotientRing RR RRi Radical RadicalCodim1 RaiseError Range RealFP RealField RealQP RealQP1 "
    "RealRR RealXD Reduce ReesAlgebra References Reload RemakeAllDocumentation RerunExamples "
    "Resolution Result RevLex Reverse Right Ring RingElement RingFamily RingMap RowExpression "
    "RunDirectory RunExamples SPACE SVD SYNOPSIS Saturation Schubert ScriptedFunctor SeeAlso "
    "SelfInitializingType SeparateExec Sequence Set SheafExpression SheafOfRings "
    "ShimoyamaYokoyama SimpleDoc SimplifyFractions SizeLimit SkewCommutative Sort SortStrategy "
    "SourceCode SourceRing SparseMonomialVectorExpression SparseVectorExpression Spec Standard "
    "StartWithOneMinor StopBeforeComputation StopIteration StopWithMinimalGenerators Strategy "
    "Strict String Subnodes SubringLimit Subscript Sugarless Sum SumOfTwists Superscript Symbol "
    "SymbolBody Syzygies SyzygyLimit SyzygyMatrix SyzygyRows TEST Table Tally TangentCone Task "
    "TeXmacs Test TestInput Text Thing Threshold Time Tor Toric Torsion TotalPairs Tries Trim "
    "Truncate Type TypicalValue URL Undo Unique Unmixed Up UpdateOnly UpperTriangular Usage "
    "UseCachedExampleOutput UseHilbertFunction UseSyzygies User UserMode Variable "
    "VariableBaseName Variables Variety Vasconcelos Vector VectorExpression Verbose Verbosity "
    "Verify Version VerticalList VerticalSpace VirtualTally VisibleList WebApp Weights "
    "WeylAlgebra Wrap WrapperType ZZ ZeroExpression about abs accumulate acos acosh acot acoth "
    "addCancelTask addDependencyTask addEndFunction addHook addStartFunction addStartTask adjoint "
    "agm alarm all allowableThreads ambient analyticSpread ancestor ancestors and ann annihilator "
    "antipode any append applicationDirectory applicationDirectorySuffix apply applyKeys "
    "applyPairs applyTable applyValues apropos arXiv argument ascii asin asinh ass assert "
    "associatedGradedRing associatedPrimes atEndOfFile atan atan2 atanh autoload backtrace "
    "baseFilename baseName baseRing baseRings basis beginDocumentation benchmark betti between "
    "binomial blockMatrixForm borel break cache cacheValue cancelTask capture catch ceiling "
    "centerString chainComplex changeBase char characters check checkDegrees chi class clean "
    "clearAll clearEcho clearOutput close closeIn closeOut code codim coefficient coefficientRing "
    "coefficients cohomology coimage coker cokernel collectGarbage columnAdd columnMult "
    "columnPermute columnRankProfile columnSwap columnate combine commandInterpreter commandLine "
    "commonRing commonest comodule compactMatrixForm complement complete components compose "
    "compositions compress concatenate conductor cone conjugate connectionCount content continue "
    "contract conwayPolynomial copy copyDirectory copyFile copyright cos cosh cot cotangentSheaf "
    "coth cover coverMap cpuTime createTask csc csch current currentColumnNumber currentDirectory "
    "currentFileDirectory currentFileName currentLayout currentPackage currentPosition "
    "currentRowNumber currentString currentTime dd debug debugError debugLevel debuggingMode "
    "decompose deepSplice default defaultPrecision degree degreeGroup degreeLength degrees "
    "degreesMonoid degreesRing delete demark denominator depth describe det determinant "
    "diagonalMatrix diameter dictionary dictionaryPath diff difference dim directSum disassemble "
    "discriminant dismiss distinguished divideByVariable do doc docExample docTemplate document "
    "drop dual eagonNorthcott echoOff echoOn edit eigenvalues eigenvectors eint elapsedTime "
    "elapsedTiming elements eliminate else end endPackage endl engineDebugLevel entries "
    "environment erase erf erfc error errorDepth euler eulers even examples exec exit exp "
    "expectedReesIdeal expm1 exponents export exportFrom exportMutable expression extend "
    "exteriorPower factor false fileDictionaries fileExecutable fileExists fileExitHooks "
    "fileLength fileMode fileReadable fileTime fileWritable fillMatrix findFiles findHeft "
    "findProgram findSynonyms first firstkey fittingIdeal flagLookup flatten flattenRing flip "
    "floor flush fold for forceGB fork format formation fpLLL frac fraction frames from "
    "fromDividedPowers fromDual functionBody gb gbRemove gbSnapshot gbTrace gcd gcdCoefficients "
    "gcdLLL genera generateAssertions generator generators genericMatrix genericSkewMatrix "
    "genericSymmetricMatrix gens genus get getChangeMatrix getGlobalSymbol getNetFile getNonUnit "
    "getPrimeWithRootOfUnity getSymbol getWWW getc getenv global globalAssign "
    "globalAssignFunction globalAssignment globalAssignmentHooks globalReleaseFunction "
    "gradedModule gradedModuleMap gramm graphIdeal graphRing groebnerBasis groupID "
    "handleInterrupts hash hashTable heft height help hermite hh hilbertFunction "
    "hilbertPolynomial hilbertSeries hold homeDirectory homogenize homology homomorphism hooks "
    "horizontalJoin html httpHeaders hypertext icFracP icFractions icMap icPIdeal id ideal "
    "idealizer identity if ii image imaginaryPart importFrom in incomparable independentSets "
    "indeterminate index indexComponents indices inducedMap inducesWellDefinedMap infinity info "
    "infoHelp input insert installAssignmentMethod installHilbertFunction installMethod "
    "installMinprimes installPackage installedPackages instance instances integralClosure "
    "integrate interpreterDepth intersect intersectInP intersection interval inverse inverseErf "
    "inversePermutation inverseRegularizedBeta inverseRegularizedGamma inverseSystem "
    "irreducibleCharacteristicSeries irreducibleDecomposition isANumber isAffineRing isBorel "
    "isCanceled isCommutative isConstant isDirectSum isDirectory isEmpty isField isFinite "
    "isFinitePrimeField isFreeModule isGlobalSymbol isHomogeneous isIdeal isInfinite isInjective "
    "isInputFile isIsomorphic isIsomorphism isLLL isLinearType isListener isMember isModule "
    "isMonomialIdeal isNormal isOpen isOutputFile isPolynomialRing isPrimary isPrime isPrimitive "
    "isPseudoprime isQuotientModule isQuotientOf isQuotientRing isReady isReal isReduction "
    "isRegularFile isRing isSkewCommutative isSorted isSquareFree isStandardGradedPolynomialRing "
    "isSubmodule isSubquotient isSubset isSupportedInZeroLocus isSurjective isTable isUnit "
    "isWellDefined isWeylAlgebra isc iterator jacobian jacobianDual join ker kernel kernelLLL "
    "kernelOfLocalization keys kill koszul last lastMatch lcm leadCoefficient leadComponent "
    "leadMonomial leadTerm left length lift liftable limitFiles limitProcesses lineNumber lines "
    "linkFile list listForm listLocalSymbols listSymbols listUserSymbols lngamma load loadDepth "
    "loadPackage loadedFiles loadedPackages local localDictionaries localize locate log log1p "
    "lookup lookupCount makeDirectory makeDocumentTag makePackageIndex makeS2 map markedGB match "
    "mathML matrix max maxAllowableThreads maxExponent maxPosition member memoize memoizeClear "
    "memoizeValues merge mergePairs method methodOptions methods midpoint min minExponent "
    "minPosition minPres mingens mingle minimalBetti minimalPresentation minimalPresentationMap "
    "minimalPresentationMapInv minimalPrimes minimalReduction minimizeFilename minors minprimes "
    "minus mkdir mod module modulo monoid monomialCurveIdeal monomialIdeal monomialSubideal "
    "monomials moveFile multidegree multidoc multigraded multiplicity mutable mutableIdentity "
    "mutableMatrix nanosleep needs needsPackage net netList new newClass newCoordinateSystem "
    "newNetFile newPackage newRing newline next nextPrime nextkey norm normalCone not "
    "notImplemented notify null nullSpace nullaryMethods nullhomotopy numColumns numRows number "
    "numcols numerator numeric numericInterval numgens numrows odd oeis of ofClass on oo ooo oooo "
    "openDatabase openDatabaseOut openFiles openIn openInOut openListener openOut openOutAppend "
    "operatorAttributes options or order override pack package packageTemplate pad pager pairs "
    "parent part partition partitions parts path pdim peek permanents permutations pfaffians pi "
    "pivots plus poincare poincareN polarize poly position positions power powermod precision "
    "prefixDirectory prefixPath preimage prepend presentation pretty primaryComponent "
    "primaryDecomposition print printString printWidth printerr printingAccuracy "
    "printingLeadLimit printingPrecision printingSeparator printingTimeLimit printingTrailLimit "
    "processID product profile profileSummary programPaths projectiveHilbertPolynomial promote "
    "protect prune pruningMap pseudoRemainder pseudocode pushForward quit quotient "
    "quotientRemainder radical radicalContainment random randomKRationalPoint randomMutableMatrix "
    "rank read readDirectory readPackage readlink realPart realpath recursionDepth recursionLimit "
    "reduceHilbert reducedRowEchelonForm reductionNumber reesAlgebra reesAlgebraIdeal reesIdeal "
    "regSeqInIdeal regex regexQuote registerFinalizer regularity regularizedBeta regularizedGamma "
    "relations relativizeFilename remainder remove removeDirectory removeFile "
    "removeLowestDimension reorganize replace res reshape resolution restart resultant return "
    "returnCode reverse right ring ringFromFractions rootPath rootURI roots rotate round rowAdd "
    "rowMult rowPermute rowRankProfile rowSwap rsort run runHooks runLengthEncode runProgram same "
    "saturate scan scanKeys scanLines scanPairs scanValues schedule schreyerOrder "
    "scriptCommandLine searchPath sec sech seeParsing select selectInSubring selectVariables "
    "separate separateRegexp sequence serialNumber set setEcho setGroupID setIOExclusive "
    "setIOSynchronized setIOUnSynchronized setRandomSeed setup setupEmacs sheaf sheafExt sheafHom "
    "shield show showClassStructure showHtml showStructure showTex showUserStructure "
    "simpleDocFrob sin singularLocus sinh size size2 sleep smithNormalForm solve someTerms sort "
    "sortColumns source span specialFiber specialFiberIdeal splice splitWWW sqrt stack "
    "stacksProject standardForm standardPairs stashValue status stderr stdio step stopIfError sub "
    "sublists submatrix submatrixByDegrees subquotient subscript subsets substitute substring "
    "subtable sum super superscript support switch sylvesterMatrix symbol symbolBody "
    "symlinkDirectory symlinkFile symmetricAlgebra symmetricAlgebraIdeal symmetricKernel "
    "symmetricPower synonym syz syzygyScheme table take tally tan tangentCone tangentSheaf tanh "
    "target taskResult temporaryFileName tensor tensorAssociativity terms testExample "
    "testHunekeQuestion tests tex texMath then threadVariable throw time times timing to "
    "toAbsolutePath toCC toDividedPowers toDual toExternalString toField toList toLower toRR "
    "toRRi toSequence toString toUpper top topCoefficients topComponents topLevelMode trace "
    "transpose trim true truncate truncateOutput try tutorial typicalValues ultimate unbag "
    "uncurry undocumented uniform uninstallAllPackages uninstallPackage unique uniquePermutations "
    "unsequence unstack urlEncode use userSymbols utf8 utf8check utf8substring value values "
    "variety vars vector versalEmbedding version viewHelp wait wedgeProduct weightRange when "
    "whichGm while width wikipedia wrap xor youngest zero zeta";

// Python's keywords, and what the scripts and Sage's preparser use.
constexpr std::string_view kSage =
    "False None True and as assert async await break class continue def del elif else except "
    "finally for from global if import in is lambda nonlocal not or pass raise return try while "
    "with yield GF Integer PolynomialRing QQ TermOrder vector";

// Julia's keywords and infix words, and what the scripts use.
constexpr std::string_view kOscar =
    "baremodule begin break catch ccall const continue do else elseif end export false finally for "
    "function global if import in isa let local macro module public quote return struct true try "
    "using where while GF QQ ideal polynomial_ring";

std::unordered_set<std::string_view> Words(std::string_view text) {
  std::unordered_set<std::string_view> words;
  while (!text.empty()) words.insert(reading::TakeUntil(text, ' '));
  return words;
}

}  // namespace

bool IsReservedInSingular(std::string_view name) {
  static const auto kWords = Words(kSingular);
  return kWords.contains(name);
}

bool IsReservedInMacaulay2(std::string_view name) {
  static const auto kWords = Words(kMacaulay2);
  // A session calls its results o1, o2 and so on.
  return kWords.contains(name) || (reading::TakePrefix(name, "o#") && name.empty());
}

bool IsReservedInSage(std::string_view name) { return IsOneOf(name, kSage); }

bool IsReservedInOscar(std::string_view name) { return IsOneOf(name, kOscar); }

}  // namespace lasker::writing
