// Scripts for Macaulay2.
#include <algorithm>
#include <cmath>

#include "io/write/script.h"
#include "io/write/writers.h"

namespace lasker::writing {
namespace {

using Kind = OrderBlock::Kind;

// The words of the grammar, which no symbol can shadow, and those that start a ring or end a
// script.
constexpr std::string_view kKeywords =
    "and break breakpoint catch continue do elapsedTime elapsedTiming else except finish for from "
    "global if in list local "
    "new not of or profile return shield SPACE step symbol TEST then threadLocal threadVariable "
    "throw time timing to trap try when "
    "while xor CC GF QQ RR ZZ frac toField vars oo end exit quit";

bool IsAlphanumeric(const std::string& name) {
  return IsIdentifier(name) && name.find('_') == std::string::npos;
}

bool IsNumber(const std::string& text) {
  return std::all_of(text.begin(), text.end(), IsDigit) && (text[0] != '0' || text.size() == 1);
}

std::string BlockText(const OrderBlock& block, bool covers_all) {
  if (block.kind == Kind::kFirstComponentLargest) return "Position => Down";
  if (block.kind == Kind::kLastComponentLargest) return "Position => Up";
  const std::string size = std::to_string(block.variables.size());
  if (block.kind == Kind::kLex) return "Lex => " + size;
  if (block.kind == Kind::kDegRevLex) {
    return "GRevLex => " + (block.weights.empty() ? size : '{' + WeightsText(block) + '}');
  }
  if (covers_all && block.weights.empty()) return "GLex";
  return "Weights => {" + WeightsText(block) + "}, Lex => " + size;
}

class Macaulay2 : public Dialect {
 public:
  std::string_view comment_mark() const override { return "--"; }

  // An underscore is the subscript operator, so it can only come before indices.
  std::string Spell(const std::string& name) const override {
    const IndexedName parts(name);
    if (!IsAlphanumeric(parts.stem) || IsOneOf(parts.stem, kKeywords)) return "";
    if (!std::all_of(parts.indices.begin(), parts.indices.end(), IsNumber)) {
      const std::string joined = parts.stem + Join(parts.indices, "");
      return IsAlphanumeric(joined) && !IsOneOf(joined, kKeywords) ? joined : "";
    }
    if (parts.indices.empty()) return parts.stem;
    const std::string indices = Join(parts.indices, ",");
    return parts.stem + "_" + (parts.indices.size() == 1 ? indices : '(' + indices + ')');
  }

  std::string Stem(const std::string& spelled) const override { return IndexedName(spelled).stem; }

  // Any version or package may export a word, but none a letter with or without a number. A
  // session calls its results o1, o2 and so on.
  std::string Introduce(const std::vector<std::string>& all) const override {
    std::vector<std::string> names = all;
    std::erase_if(names, [](const std::string& name) {
      return name.size() == 1 ||
             (name[0] != 'o' && std::all_of(name.begin() + 1, name.end(), IsDigit));
    });
    if (names.empty()) return "";
    return "dictionaryPath = unique prepend(User#\"private dictionary\", dictionaryPath);\n"
           "scan({\"" +
           Join(names, "\", \"") + "\"}, getSymbol);\n";
  }

  std::string DeclareRing(const RingText& text) const override {
    const Ring ring = text.spelled.base();
    std::string line;
    const std::string field = DeclareField(text, line);
    const std::string cover = text.relations.empty() ? text.name : text.claim("S");
    line += cover + " = " + field + "[" + Join(ring.variables(), ",");
    if (ring.order() != Order::DegRevLex(ring.variable_count())) {
      std::vector<std::string> blocks;
      for (const OrderBlock& block : ring.order().blocks) {
        blocks.push_back(BlockText(block, block.variables.size() == ring.variables().size()));
      }
      line += ", MonomialOrder => {" + Join(blocks, ", ") + "}";
    }
    line += "];\n";
    if (text.relations.empty()) return line;
    return line + text.name + " = " + cover + "/ideal(" + CommaSeparated(text.relations) + ");\n";
  }

  std::string ReturnTo(const std::string& name, const SpelledRing& ring) const override {
    return (ring.algebra().symbols().empty() ? "" : "use coefficientRing " + name + ";\n") +
           "use " + name + ";\n";
  }

  std::string Declare(const std::string& name, const Object& object,
                      std::vector<std::string> elements, const RingText& ring) const override {
    const std::string& ring_name = ring.name;
    if (object.rank > 1) {
      return name + " = " + (object.is_element ? "vector" : "image") + " matrix(" + ring_name +
             ", {" + CommaSeparated(Rows(elements, object.rank)) + "});\n";
    }
    // A bare number would not belong to the ring.
    for (size_t i = 0; i < elements.size(); ++i) {
      if (ring.spelled.algebra().IsScalar(object.elements[i])) elements[i] += "*1_" + ring_name;
    }
    if (object.is_element) return name + " = " + elements[0] + ";\n";
    return name + " = ideal(" + (elements.empty() ? "0_" + ring_name : CommaSeparated(elements)) +
           ");\n";
  }

  std::string DeclareList(const std::string& name,
                          const std::vector<std::string>& entries) const override {
    return name + " = " + Tuple(entries) + ";\n";
  }

  std::string Tuple(const std::vector<std::string>& entries) const override {
    return '{' + CommaSeparated(entries) + '}';
  }

 private:
  // Adds to `lines` what the field needs, and returns the field.
  static std::string DeclareField(const RingText& text, std::string& lines) {
    // Macaulay2 keeps tables for a Galois field, up to its default SizeLimit.
    constexpr double kLargestGaloisField = 10000;
    const SpelledRing& ring = text.spelled;
    const uint64_t p = ring.ring().characteristic();
    std::string field = p == 0 ? "QQ" : "ZZ/" + std::to_string(p);
    const auto declare = [&](const std::string& value) {
      field = text.claim("K");
      lines += field + " = " + value + ";\n";
    };
    if (!ring.parameters().empty())
      declare("frac(" + field + "[" + Join(ring.parameters(), ",") + "])");
    const std::vector<std::string> roots = ring.roots();
    const std::vector<std::string> minimal = ring.MinimalPolynomials();
    const bool is_galois = p != 0 && ring.algebra().symbols().size() == 1 &&
                           std::pow(p, ring.algebra().degree()) <= kLargestGaloisField;
    for (size_t i = 0; i < roots.size(); ++i)
      declare((is_galois ? "GF(" : "toField(") + field + "[" + roots[i] + "]/(" + minimal[i] +
              "))");
    return field;
  }

  // The rows of the matrix whose columns are the vectors, or else one zero column.
  static std::vector<std::string> Rows(const std::vector<std::string>& vectors, int rank) {
    std::vector<std::string> rows(rank, vectors.empty() ? "{0" : "{");
    for (size_t j = 0; j < vectors.size(); ++j) {
      if (j > 0) {
        for (std::string& row : rows) row += ", ";
      }
      size_t row = 0;
      int depth = 0;
      for (const char c : std::string_view(vectors[j]).substr(1, vectors[j].size() - 2)) {
        depth += (c == '(') - (c == ')');
        if (c == ',' && depth == 0) {
          ++row;
        } else {
          rows[row] += c;
        }
      }
    }
    for (std::string& row : rows) row += '}';
    return rows;
  }
};

}  // namespace

std::string WriteMacaulay2(const Result& result, Context& context) {
  return WriteScript(result, Macaulay2(), context);
}

}  // namespace lasker::writing
