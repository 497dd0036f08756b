// Scripts for Singular. The list L has the shape that primdecGTZ and minAssGTZ return.
#include "io/write/script.h"
#include "io/write/writers.h"

namespace lasker::writing {
namespace {

// Singular has no way to quote or to shadow a name. These are the reservedNameList() of version
// 4.3.1 and the names that it starts with; a test holds them against the installed version.
constexpr std::string_view kKeywords =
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

class Singular : public Dialect {
 public:
  std::string_view comment_mark() const override { return "//"; }

  bool has_shadowing() const override { return false; }

  std::string Spell(const std::string& name) const override {
    std::string spelled = name;
    // Macaulay2's x_(1,2) becomes x(1,2).
    if (const size_t at = spelled.find("_("); at != std::string::npos) spelled.erase(at, 1);
    const std::string stem = Stem(spelled);
    return IsIdentifier(stem) && !IsOneOf(stem, kKeywords) ? spelled : "";
  }

  std::string Stem(const std::string& spelled) const override {
    return spelled.substr(0, spelled.find('('));
  }

  // Singular's fields have parameters or one root. Other roots are written as variables.
  std::string DeclareRing(const RingText& text) const override {
    const SpelledRing& spelled = text.spelled;
    const Ring base = spelled.base();
    const std::vector<std::string> roots = spelled.roots();
    std::vector<std::string> field = spelled.parameters();
    std::vector<std::string> variables = base.variables();
    std::vector<std::string> relations = text.relations;
    Order order = base.order();
    std::string remark;
    std::string minpoly;
    if (roots.size() == 1 && field.empty()) {
      field = roots;
      minpoly = "minpoly = " + spelled.MinimalPolynomials()[0] + ";\n";
    } else if (!roots.empty()) {
      remark =
          "// Singular has no such field, so its roots are variables here: " + Join(roots, ", ") +
          ".\n";
      OrderBlock& block = order.blocks.emplace_back(OrderBlock{OrderBlock::Kind::kLex});
      for (auto root = roots.rbegin(); root != roots.rend(); ++root) {
        block.variables.push_back(static_cast<int>(variables.size()));
        variables.push_back(*root);
      }
      for (std::string& f : spelled.MinimalPolynomials()) relations.push_back(std::move(f));
    }
    field.insert(field.begin(), std::to_string(base.characteristic()));
    return remark + "ring " + (relations.empty() ? text.name : text.claim("S")) + " = " +
           (field.size() == 1 ? field[0] : '(' + Join(field, ",") + ')') + ",(" +
           Join(variables, ",") + ")," + order.ToString() + ";\n" + minpoly +
           (relations.empty()
                ? ""
                : "qring " + text.name + " = std(ideal(" + CommaSeparated(relations) + "));\n");
  }

  std::string ReturnTo(const std::string& name, const SpelledRing& /*ring*/) const override {
    return "setring " + name + ";\n";
  }

  std::string Declare(const std::string& name, const Object& object,
                      std::vector<std::string> elements, const RingText& /*ring*/) const override {
    const std::string type = TypeName(object);
    std::string lines = (type == "polynomial" ? "poly" : type) + " " + name + " = " +
                        (elements.empty() ? "0" : CommaSeparated(elements)) + ";\n";
    // Singular takes the rank from the last entry that is not zero.
    if (type == "module") {
      lines += "attrib(" + name + ", \"rank\", " + std::to_string(object.rank) + ");\n";
    }
    return lines;
  }

  std::string DeclareList(const std::string& name,
                          const std::vector<std::string>& entries) const override {
    return "list " + name + " = " + Tuple(entries) + ";\n";
  }

  std::string Tuple(const std::vector<std::string>& entries) const override {
    return "list(" + CommaSeparated(entries) + ")";
  }
};

}  // namespace

std::string WriteSingular(const Result& result, Context& context) {
  return WriteScript(result, Singular(), context);
}

}  // namespace lasker::writing
