// Lasker's own JSON. A basis is the object I, and component k gives the objects Qk and Pk.
#include <nlohmann/json.hpp>

#include "io/read/core/expression.h"
#include "io/read/core/ring_flags.h"
#include "io/read/readers.h"

namespace lasker::reading {
namespace {

using Json = nlohmann::json;
using Type = Json::value_t;

class JsonReader {
 public:
  JsonReader(const Source& source, const ReadOptions& options, Context& context)
      : source_(source), options_(options), context_(context), scope_(options, source, context) {}

  Document Read() {
    const Json root = Parse();
    if (root.contains("schema") && Member(root, "schema", Type::number_unsigned) != 1) {
      Fail("schema", "this release reads only schema 1");
    }
    DeclareRingOf(Member(root, "ring", Type::object));
    // The rank is the operand's, and the radical of a module is an ideal.
    const bool is_radical = root.contains("command") && root["command"] == "radical";
    if (root.contains("basis")) scope_.Bind("I", Span(root, "basis", is_radical ? 0 : Rank(root)));
    if (root.contains("objects")) {
      for (const Json& object : Member(root, "objects", Type::array)) BindObject(object);
    }
    if (root.contains("components")) BindComponents(root);
    return scope_.Finish();
  }

 private:
  Json Parse() const {
    const std::string_view text = source_.text();
    int depth = 0;
    for (size_t i = 0; i < text.size(); ++i) {
      if ((text[i] == ']' || text[i] == '}') && depth > 0) --depth;
      if ((text[i] == '[' || text[i] == '{') && ++depth > options_.limits.nesting) {
        source_.Fail(i, "this is nested deeper than the limit");
      }
    }
    try {
      return Json::parse(text);
    } catch (const Json::parse_error& error) {
      // The library's message gives the place, a colon, the cause, and then the text it last read.
      std::string_view cause = error.what();
      cause.remove_prefix(cause.find(": ") + 2);
      source_.Fail(error.byte - 1, std::string(cause.substr(0, cause.find("; last read"))));
    } catch (const Json::exception&) {
      source_.Fail(0, "a number in this file is out of range");
    }
  }

  // The parser keeps no positions, so a fault is shown where its key or string first occurs.
  size_t OffsetOf(const std::string& text) const {
    const size_t found = source_.text().find('"' + text + '"');
    return found == std::string_view::npos ? 0 : found + 1;
  }

  [[noreturn]] void Fail(const std::string& near, const std::string& cause) const {
    source_.Fail(OffsetOf(near), cause);
  }

  const Json& Member(const Json& object, const std::string& key, Type type) const {
    if (!object.contains(key)) source_.Fail(0, "the member " + Quoted(key) + " is missing");
    if (object[key].type() != type) {
      Fail(key,
           Quoted(key) + " must be " +
               (type == Type::number_unsigned ? "a whole number, 0 or more"
                                              : std::string("of type ") + Json(type).type_name()));
    }
    return object[key];
  }

  void ParseString(const Json& string, const std::string& key,
                   const std::function<void(Lexer&)>& parse) const {
    if (!string.is_string()) Fail(key, Quoted(key) + " must hold strings");
    const auto& text = string.get_ref<const std::string&>();
    try {
      ParseWhole(options_.name, text, options_.limits, parse);
    } catch (const SourceError& error) {
      source_.Fail(OffsetOf(text) + error.offset(), error.cause());
    }
  }

  std::vector<std::string> Names(const Json& declared, const std::string& key) const {
    std::vector<std::string> names;
    for (const Json& variable : Member(declared, key, Type::array)) {
      ParseString(variable, key, [&](Lexer& lexer) {
        const Token at = lexer.Peek();
        for (const std::string& name : ParseVariable(lexer, {})) names.push_back(name);
        CheckVariableCount(lexer, at, static_cast<double>(names.size()));
      });
    }
    return names;
  }

  void DeclareRingOf(const Json& declared) {
    RingDeclaration ring;
    ring.characteristic = Member(declared, "characteristic", Type::number_unsigned).get<uint64_t>();
    ring.variables = Names(declared, "variables");
    if (declared.contains("parameters")) ring.symbols = Names(declared, "parameters");
    if (declared.contains("order")) {
      ParseString(declared["order"], "order", [&](Lexer& lexer) {
        ring.order = ParseOrder(lexer, static_cast<int>(ring.variables.size()), {});
      });
    }
    const size_t offset = OffsetOf("ring");
    scope_.SetRing(DeclareAlgebra(std::move(ring), options_, source_, offset, context_), {},
                   offset);
    if (declared.contains("minpoly")) AddRoots(declared);
    if (!declared.contains("relations")) return;
    const Value relations = Span(declared, "relations", 0);
    try {
      scope_.TakeQuotient(relations, offset);
    } catch (const InputError& error) {
      Fail("relations", error.what());
    }
  }

  void AddRoots(const Json& declared) {
    std::vector<std::string> roots;
    if (declared.contains("roots")) roots = Names(declared, "roots");
    ParseString(declared["minpoly"], "minpoly", [&](Lexer& lexer) {
      size_t next = 0;
      do {
        const Token at = lexer.Peek();
        std::optional<int> symbol;
        if (next < roots.size()) symbol = scope_.FindVariable(roots[next++]);
        lexer.At(
            at, [&] { scope_.AddRoot(ExpressionParser(lexer, scope_).ParsePolynomial(), symbol); });
      } while (lexer.Accept(','));
    });
  }

  // As in Value, 0 stands for an ideal.
  int Rank(const Json& object) const {
    if (!object.contains("rank")) return 0;
    const auto rank = Member(object, "rank", Type::number_unsigned).get<uint64_t>();
    if (rank > static_cast<uint64_t>(options_.limits.variables)) Fail("rank", "this is too large");
    return rank > 1 ? static_cast<int>(rank) : 0;
  }

  Value Span(const Json& object, const std::string& key, int rank) {
    Value span{Value::Shape::kSpan, {}, rank};
    for (const Json& element : Member(object, key, Type::array)) {
      ParseString(element, key, [&](Lexer& lexer) {
        lexer.At(Token(lexer.Peek()),
                 [&] { Append(span, ExpressionParser(lexer, scope_).ParseSum()); });
      });
    }
    return span;
  }

  void BindObject(const Json& object) {
    Value value = Span(object, "generators", Rank(object));
    if (object.contains("type") && value.elements.size() == 1 &&
        (object["type"] == "polynomial" || object["type"] == "vector")) {
      value.shape = Value::Shape::kElement;
    }
    ParseString(Member(object, "name", Type::string), "name", [&](Lexer& lexer) {
      scope_.Bind(lexer.ExpectName("a name").text, std::move(value));
    });
  }

  void BindComponents(const Json& root) {
    int count = 0;
    for (const Json& component : Member(root, "components", Type::array)) {
      const std::string number = std::to_string(++count);
      if (component.contains("primary")) {
        scope_.Bind('Q' + number, Span(component, "primary", Rank(root)));
      }
      scope_.Bind('P' + number, Span(component, "prime", 0));
    }
    if (scope_.FindBinding("I") != nullptr) return;
    const SourceError fault = source_.ErrorAt(
        OffsetOf("components"), "this is a decomposition; choose a part, as in --ideal P1");
    scope_.Bind("I", {.fault = NotUnderstood(fault)});
  }

  const Source& source_;
  const ReadOptions& options_;
  Context& context_;
  Scope scope_;
};

}  // namespace

Document ReadJson(const Source& source, const ReadOptions& options, Context& context) {
  return JsonReader(source, options, context).Read();
}

}  // namespace lasker::reading
