// A LaTeX fragment that needs no package. Its formulas are inline, so that long ones break.
#include <algorithm>

#include "io/write/phrases.h"
#include "io/write/writers.h"

namespace lasker::writing {
namespace {

constexpr std::string_view kGreek =
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau phi "
    "chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega";

// Trailing digits and indices become a subscript.
std::string LatexName(const std::string& name) {
  IndexedName parts(name);
  const size_t digits = parts.stem.find_last_not_of("0123456789") + 1;
  if (digits < parts.stem.size())
    parts.indices.insert(parts.indices.begin(), parts.stem.substr(digits));
  std::string text = parts.stem.substr(0, digits);
  if (IsOneOf(text, kGreek)) {
    text.insert(0, "\\");
  } else if (text.size() > 1) {
    text = "\\mathit{" + text + "}";
  }
  return parts.indices.empty() ? text : text + "_{" + Join(parts.indices, ",") + "}";
}

// Turns the *, ^ and / of Lasker's notation into LaTeX.
std::string Formula(std::string_view text) {
  const auto take_digits = [&] {
    const std::string_view digits =
        text.substr(0, std::find_if_not(text.begin(), text.end(), IsDigit) - text.begin());
    text.remove_prefix(digits.size());
    return std::string(digits);
  };
  std::string formula;
  while (!text.empty()) {
    const std::string number = take_digits();
    const std::string_view mark = text.substr(0, 1);
    text.remove_prefix(mark.size());
    if (mark == "/") {
      formula += "\\frac{" + number + "}{" + take_digits() + "}";
    } else if (mark == "^") {
      formula += number + "^{" + take_digits() + "}";
    } else {
      formula.append(number).append(mark == "*" ? " " : mark);
    }
  }
  return formula;
}

// Characters that are special in running text.
std::string Prose(std::string_view text) {
  std::string prose;
  for (const char c : text) prose += c == '^' ? "\\^{}" : c == '_' ? "\\_" : std::string(1, c);
  return prose;
}

class LatexWriter {
 public:
  LatexWriter(const Result& result, Context& context)
      : result_(result), context_(context), ring_(result.ring) {}

  std::string Write() {
    std::vector<std::string> names;
    for (const std::string& name : ring_.variables()) names.push_back(LatexName(name));
    ring_ = Ring(ring_.characteristic(), names, ring_.order());
    for (const std::string& warning : Warnings(result_)) lines_.push_back(warning);
    const uint64_t p = ring_.characteristic();
    lines_.push_back("In $\\mathbf{" + (p == 0 ? "Q}" : "F}_{" + std::to_string(p) + "}") + "[" +
                     Join(names, ",\\allowbreak ") + "]$:");
    for (const Object& object : result_.objects) Equation(object.name, object);
    Fields(result_.fields, "");
    for (size_t i = 0; result_.table && i < result_.table->rows.size(); ++i) {
      Fields(result_.table->rows[i], std::to_string(i + 1));
    }
    return "\\begin{flushleft}\n" + Join(lines_, "\\\\\n") + "\n\\end{flushleft}\n";
  }

 private:
  void Fields(const Record& record, const std::string& number) {
    const size_t before = lines_.size();
    for (const Field& field : record) {
      if (const auto* object = std::get_if<Object>(&field.value))
        Equation(object->name + number, *object);
    }
    const std::string scalars = Prose(ScalarTexts(record));
    if (scalars.empty()) return;
    if (lines_.size() == before) return lines_.push_back(scalars);
    lines_.back() += " \\quad (" + scalars + ")";
  }

  void Equation(const std::string& name, const Object& object) {
    std::vector<std::string> formulas = ElementTexts(object, ring_, context_);
    for (std::string& formula : formulas) formula = Formula(formula);
    const std::string list = formulas.empty() ? "0" : Join(formulas, ",\\allowbreak\n  ");
    lines_.push_back('$' + LatexName(name) + " = " +
                     (object.is_element ? list : "\\langle " + list + " \\rangle") + '$');
  }

  const Result& result_;
  Context& context_;
  Ring ring_;  // With LaTeX names.
  std::vector<std::string> lines_;
};

}  // namespace

std::string WriteLatex(const Result& result, Context& context) {
  return LatexWriter(result, context).Write();
}

}  // namespace lasker::writing
