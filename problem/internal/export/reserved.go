package export

// The words in lower case that cannot name a variable in the other systems. Names
// with capitals are not listed: [System.isReserved] takes all of those as reserved.
const (
	// reservedNameList() and names(Standard) of Singular 4.3.
	singularWords = `
alias align and apply attrib bareiss betti bigint bigintmat bracket break breakpoint char
char_series charstr checkww chinrem cleardenom close coef coeffs continue contract convhull
create_ring cring crossprod datetime dbprint def defined deg degree delete delkbclass denominator
det diff dim div division dump echo eliminate else envelope eval example execute exit export
exportto extgcd facstd factmodd factorize farey fetch fglm fglmquot find finduni for forif fprintf
freemodule fres frwalk gcd gen getdump groebner help highcorner hilb homog hres ideal if imap
impart importfrom insert int interpolation interred intersect intersect1 intmat intvec jacob janet
jet kbase kbclass kbprepare keepring kernel kill killattrib koszul kres laguerre lead leadcoef
leadexp leadmonom lift liftstd link list listvar load lres ludecomp luinverse lusolve map matrix
max maxideal memory min minbase minor minpoly minres mod mod_init module modulo monitor monomial
mpresmat mres mstd mult multiplicity nameof names nc_algebra ncalgebra ncols newline newstruct
noether not npars nres nrows number numerator nvars open oppose opposite option or ord ordstr
package pagewidth par parameter pardeg parse_ordering parse_var parstr pause poly preimage prime
primefactors print printf printlevel proc prune pyobject qhweight qrds qring qslimgb quit quot
quot1 quote quotient quotient0 quotient1 quotient2 quotient3 quotient4 quotient5 random rank read
reduce regularity repart res resolution restart resultant return rightstd ring ring_list ringlist
rtimer rvar sba setring short simplex simplify size slimgb smatrix sortvec sprintf sqrfree sres
status std stdfglm stdhilb string subst system syz tensor test timer trace transpose
tuple_to_tokens twostd type typeof univariate uressolve vandermonde var variables varstr vdim
vector verbose voice waitall waitfirst wedge weight weightmon while whileif widkbase write basering`

	// The keys of dictionaryPath in Macaulay2 1.21.
	macaulay2Words = `
about abs accumulate acos acosh acot acoth adjoint agm alarm all ambient ancestor ancestors and ann
annihilator antipode any append apply apropos argument ascii asin asinh ass assert atan atan2 atanh
autoload backtrace basis benchmark betti between binomial borel break cache capture catch ceiling
char characters check chi class clean close code codim coefficient coefficients cohomology coimage
coker cokernel columnate combine commonest comodule complement complete components compose
compositions compress concatenate conductor cone conjugate content continue contract copy copyright
cos cosh cot coth cover csc csch current dd debug decompose default degree degrees delete demark
denominator depth describe det determinant diameter dictionary diff difference dim disassemble
discriminant dismiss distinguished do doc document drop dual edit eigenvalues eigenvectors eint
elements eliminate else end endl entries environment erase erf erfc error euler eulers even
examples exec exit exp expm1 exponents export expression extend factor false first firstkey flatten
flip floor flush fold for fork format formation frac fraction frames from gb gcd genera generator
generators gens genus get getc getenv global gramm hash heft height help hermite hh hold homogenize
homology homomorphism hooks html hypertext id ideal idealizer identity if ii image in incomparable
indeterminate index indices infinity info input insert instance instances integrate intersect
intersection interval inverse isc iterator jacobian join ker kernel keys kill koszul last lcm left
length lift liftable lines list lngamma load local localize locate log log1p lookup map match
matrix max member memoize merge method methods midpoint min mingens mingle minors minprimes minus
mkdir mod module modulo monoid monomials multidegree multidoc multigraded multiplicity mutable
nanosleep needs net new newline next nextkey norm not notify null nullhomotopy number numcols
numerator numeric numgens numrows odd oeis of on oo ooo oooo options or order override pack package
pad pager pairs parent part partition partitions parts path pdim peek permanents permutations
pfaffians pi pivots plus poincare polarize poly position positions power powermod precision
preimage prepend presentation pretty print printerr product profile promote protect prune
pseudocode quit quotient radical random rank read readlink realpath regex regularity relations
remainder remove reorganize replace res reshape resolution restart resultant return reverse right
ring roots rotate round rsort run same saturate scan schedule sec sech select separate sequence set
setup sheaf shield show sin sinh size size2 sleep solve sort source span splice sqrt stack status
stderr stdio step sub sublists submatrix subquotient subscript subsets substitute substring
subtable sum super superscript support switch symbol synonym syz table take tally tan tanh target
tensor terms tests tex then throw time times timing to top trace transpose trim true truncate try
tutorial ultimate unbag uncurry undocumented uniform unique unsequence unstack use utf8 utf8check
utf8substring value values variety vars vector version wait when while width wikipedia wrap xor
youngest zero zeta`

	// The keywords of Python, and the function that the output calls.
	sageWords = `
and as assert async await break class continue def del elif else except finally for from global
if import in is lambda matrix nonlocal not or pass raise return try while with yield`
)
