// The INTPS and ModPS records of the SymbolicData Project, as its PolynomialSystems.xsd has them.
#include "io/read/core/expression.h"
#include "io/read/readers.h"

namespace lasker::reading {
namespace {

constexpr Syntax kSyntax = {.comment_open = "<!--", .comment_close = "-->", .single_quotes = true};

struct Tag {
  std::string_view name;
  size_t offset = 0;
  bool closes = false;
  bool is_empty = false;  // As in <Comment/>.
};

class SymbolicDataReader {
 public:
  SymbolicDataReader(const Source& source, const ReadOptions& options, Context& context)
      : source_(source), options_(options), scope_(options, source, context) {}

  Document Read() {
    const Tag root = NextTag();
    if (root.closes || !IsOneOf(root.name, "INTPS ModPS")) {
      source_.Fail(root.offset, "expected <INTPS> or <ModPS>, but found " + Quoted(root.name));
    }
    std::optional<uint64_t> characteristic;
    if (root.name == "INTPS") characteristic = 0;
    std::optional<std::vector<std::string>> variables;
    for (Tag tag = NextTag(); !Closes(tag, root); tag = NextTag()) {
      if (tag.name == "basedomain" && !characteristic) {
        Content(tag, [&](Lexer& lexer) { characteristic = ParseCharacteristic(lexer, {}); });
      } else if (tag.name == "vars" && !variables) {
        Content(tag, [&](Lexer& lexer) { variables = ParseVariables(lexer, {}); });
      } else if (tag.name == "basis" && !scope_.has_ring()) {
        if (!variables) source_.Fail(tag.offset, "<vars> must come before <basis>");
        if (!characteristic) source_.Fail(tag.offset, "<basedomain> must come before <basis>");
        scope_.SetRing(DeclareRing({*characteristic, *variables}, options_, source_, tag.offset));
        Basis(tag);
      } else if (IsOneOf(tag.name, "Comment ChangeLog")) {
        if (!tag.is_empty) Close(tag);
      } else {
        source_.Fail(tag.offset, "the element " + Quoted(tag.name) +
                                     " is not understood here, and might change the ideal");
      }
    }
    if (!scope_.has_ring()) source_.Fail(root.offset, "this record has no <basis>");
    if (const Lexer rest(source_, kSyntax, options_.limits, position_); !rest.Peek().is_end())
      rest.FailExpecting("nothing after the record");
    return scope_.Finish();
  }

 private:
  void Basis(const Tag& basis) {
    Value ideal{Shape::kSpan};
    while (!basis.is_empty) {
      const Tag tag = NextTag();
      if (Closes(tag, basis)) break;
      if (tag.name != "poly") source_.Fail(tag.offset, "expected <poly> or </basis>");
      Content(tag, [&](Lexer& lexer) {
        ideal.elements.push_back(ExpressionParser(lexer, scope_).ParsePolynomial());
      });
    }
    scope_.Bind("I", std::move(ideal));
  }

  // Whether `tag` is an end tag, which must then be that of `open`.
  bool Closes(const Tag& tag, const Tag& open) const {
    if (tag.closes && tag.name != open.name) {
      source_.Fail(tag.offset, "expected </" + std::string(open.name) + ">");
    }
    return tag.closes;
  }

  // Moves past the end tag, and returns what is before it.
  std::string_view Close(const Tag& tag) {
    const std::string_view rest = source_.text().substr(position_);
    const size_t length = rest.find(std::string("</").append(tag.name));
    if (length == std::string_view::npos) source_.Fail(tag.offset, "this element is never closed");
    position_ += length;
    Closes(NextTag(), tag);
    return rest.substr(0, length);
  }

  void Content(const Tag& tag, const std::function<void(Lexer&)>& parse) {
    if (tag.is_empty) source_.Fail(tag.offset, "this element is empty");
    Lexer lexer(source_, kSyntax, options_.limits, Close(tag));
    parse(lexer);
    lexer.ExpectEnd();
  }

  // The next start tag or end tag. The lexer never takes a '>', since any text may follow that.
  Tag NextTag() {
    while (true) {
      Lexer lexer(source_, kSyntax, options_.limits, position_);
      Tag tag{.offset = lexer.Peek().offset};
      if (!lexer.Accept('<')) lexer.FailExpecting("a tag");
      tag.closes = lexer.Accept('/');
      tag.name = lexer.Take().text;
      while (!lexer.Peek().Is('>') && !lexer.Peek().is_end()) tag.is_empty = lexer.Take().Is('/');
      if (lexer.Peek().is_end()) source_.Fail(tag.offset, "this tag is never closed");
      position_ = lexer.Peek().offset + 1;
      if (!IsOneOf(tag.name, "? !")) return tag;
    }
  }

  const Source& source_;
  const ReadOptions& options_;
  Scope scope_;
  size_t position_ = 0;
};

}  // namespace

Document ReadSymbolicData(const Source& source, const ReadOptions& options, Context& context) {
  return SymbolicDataReader(source, options, context).Read();
}

}  // namespace lasker::reading
