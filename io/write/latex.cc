// A LaTeX fragment that needs no package. Its formulas are inline, so that long ones break.
#include <algorithm>
#include <map>

#include "io/read/core/source.h"
#include "io/write/phrases.h"
#include "io/write/writers.h"

namespace lasker::writing {
namespace {

// The name as it is typed.
std::string LiteralName(const std::string& name) {
  std::string text = "\\mathit{";
  for (const char c : name) text += c == '_' ? "\\_" : std::string(1, c);
  return text + "}";
}

// Trailing digits and indices become a subscript.
std::string LatexName(const std::string& name) {
  if (!IsLetter(name[0]) || name.find('\'') != std::string::npos) return LiteralName(name);
  IndexedName parts(name);
  const size_t digits = parts.stem.find_last_not_of("0123456789") + 1;
  if (digits < parts.stem.size())
    parts.indices.insert(parts.indices.begin(), parts.stem.substr(digits));
  std::string text = parts.stem.substr(0, digits);
  if (reading::IsGreek(text)) {
    text.insert(0, "\\");
  } else if (text.size() > 1) {
    text = "\\mathit{" + text + "}";
  }
  return parts.indices.empty() ? text : text + "_{" + Join(parts.indices, ",") + "}";
}

// Names that would look alike, such as x1, x_1 and x(1), keep their own spelling.
std::vector<std::string> DistinctNames(const std::vector<std::string>& variables) {
  std::map<std::string, int> counts;
  for (const std::string& name : variables) ++counts[LatexName(name)];
  std::vector<std::string> names;
  for (const std::string& name : variables) {
    const std::string pretty = LatexName(name);
    names.push_back(counts[pretty] == 1 || pretty == name ? pretty : LiteralName(name));
  }
  return names;
}

// Turns the *, ^ and / of Lasker's notation into LaTeX.
std::string Formula(std::string_view text) {
  const auto is_mark = [](char c) { return c == '*' || c == '^' || c == '/'; };
  if (std::ranges::none_of(text, is_mark)) return std::string(text);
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
    if (mark == "/" && IsDigit(text[0])) {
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

constexpr std::string_view kComma = ",\\allowbreak ";

std::string Formulas(std::vector<std::string> texts) {
  for (std::string& text : texts) text = Formula(text);
  return texts.empty() ? "0" : Join(texts, ",\\allowbreak\n  ");
}

SpelledRing InLatex(const rings::Algebra& algebra) {
  return {algebra, DistinctNames(algebra.ring().variables())};
}

class LatexWriter {
 public:
  LatexWriter(const Result& result, Context& context)
      : result_(result), context_(context), ring_(result) {}

  std::string Write() {
    for (const std::string& warning : Warnings(result_, ring_, context_)) Line(Prose(warning));
    ring_ = InLatex(ring_.algebra());
    const uint64_t p = result_.ring.characteristic();
    std::string ring = "\\mathbf{" + (p == 0 ? "Q}" : "F}_{" + std::to_string(p) + "}") +
                       ring_.Adjoined(kComma) + "[" + Join(ring_.base().variables(), kComma) + "]";
    if (const std::vector<std::string> relations = ring_.Relations(context_); !relations.empty())
      ring += "/\\langle " + Formulas(relations) + " \\rangle";
    Line("In $" + ring + "$");
    for (const std::string& minimal : ring_.MinimalPolynomials())
      out_ += ", with $" + Formula(minimal) + " = 0$";
    out_ += ':';
    for (const Object& object : result_.objects) Equation(object.name, object);
    Fields(result_.fields, "");
    for (size_t i = 0; result_.table && i < result_.table->rows.size(); ++i) {
      Fields(result_.table->rows[i], std::to_string(i + 1));
    }
    return std::move(out_.append("\n\\end{flushleft}\n"));
  }

 private:
  void Line(std::string_view text) {
    out_.append(out_.empty() ? "\\begin{flushleft}\n" : "\\\\\n").append(text);
  }

  void Fields(const Record& record, const std::string& number) {
    const size_t before = out_.size();
    for (const Field& field : record) {
      if (const auto* object = std::get_if<Object>(&field.value); object && !object->algebra)
        Equation(object->name + number, *object);
    }
    if (const std::string scalars = Prose(ScalarTexts(record)); !scalars.empty()) {
      if (out_.size() == before) return Line(scalars);
      out_ += " \\quad (" + scalars + ")";
    }
    if (const Field* const absolute = FindField(record, "absolute"))
      Conjugate(std::get<Object>(absolute->value), number);
  }

  void Conjugate(const Object& object, const std::string& number) {
    const Exponent count = ConjugateCount(object);
    if (count == 1) {
      out_ += ", also over the closure";
      return;
    }
    Equation(object.name + number, object);
    out_ += " \\quad (one of " + std::to_string(count) + " conjugates, with $" +
            Formula(InLatex(*object.algebra).MinimalPolynomials().back()) + " = 0$)";
  }

  void Equation(const std::string& name, const Object& object) {
    const std::string list =
        Formulas(ElementTexts(object, object.algebra ? InLatex(*object.algebra) : ring_, context_));
    Line('$' + LatexName(name) + " = " +
         (object.is_element ? list : "\\langle " + list + " \\rangle") + '$');
  }

  const Result& result_;
  Context& context_;
  SpelledRing ring_;  // With LaTeX names.
  std::string out_;
};

}  // namespace

std::string WriteLatex(const Result& result, Context& context) {
  return LatexWriter(result, context).Write();
}

}  // namespace lasker::writing
