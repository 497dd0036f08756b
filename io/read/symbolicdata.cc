// The INTPS and ModPS records of the SymbolicData Project, as its PolynomialSystems.xsd has them.
#include <algorithm>

#include "io/read/expression.h"
#include "io/read/readers.h"

namespace lasker::reading {
namespace {

constexpr Syntax kSyntax = {.comment_open = "<!--", .comment_close = "-->"};
constexpr size_t kNowhere = std::string_view::npos;

struct Tag {
  std::string_view name;
  size_t offset = 0;
  bool closes = false;
  bool is_empty = false;  // As in <Comment/>.
};

class SymbolicDataReader {
 public:
  SymbolicDataReader(const Source& source, const ReadOptions& options, Context& context)
      : source_(source),
        text_(source.text()),
        options_(options),
        scope_(options, source, context) {}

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
        if (!tag.is_empty) SkipPast(">", End(tag));
      } else {
        source_.Fail(tag.offset, "the element " + Quoted(tag.name) +
                                     " is not understood here, and might change the ideal");
      }
    }
    if (!scope_.has_ring()) source_.Fail(root.offset, "this record has no <basis>");
    SkipFiller();
    if (position_ < text_.size()) source_.Fail(position_, "expected nothing after the record");
    return scope_.Finish();
  }

 private:
  void Basis(const Tag& basis) {
    Value ideal{Value::Shape::kSpan};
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

  size_t End(const Tag& tag) const {
    const size_t end = text_.find(std::string("</").append(tag.name), position_);
    if (end == kNowhere) source_.Fail(tag.offset, "this element is never closed");
    return end;
  }

  void Content(const Tag& tag, const std::function<void(Lexer&)>& parse) {
    if (tag.is_empty) source_.Fail(tag.offset, "this element is empty");
    const size_t end = End(tag);
    Lexer lexer(source_, kSyntax, options_.limits, position_, end);
    parse(lexer);
    lexer.ExpectEnd();
    position_ = end;
    Closes(NextTag(), tag);
  }

  void SkipPast(std::string_view mark, size_t from) {
    const size_t found = text_.find(mark, from);
    if (found == kNowhere) source_.Fail(from, "this is never closed by " + Quoted(mark));
    position_ = found + mark.size();
  }

  // Spaces, comments and declarations.
  void SkipFiller() {
    while (position_ < text_.size()) {
      const std::string_view rest = text_.substr(position_);
      if (IsSpace(rest[0])) {
        ++position_;
      } else if (rest.starts_with("<!--")) {
        SkipPast("-->", position_);
      } else if (rest.starts_with("<?") || rest.starts_with("<!DOCTYPE")) {
        SkipPast(">", position_);
      } else {
        return;
      }
    }
  }

  Tag NextTag() {
    SkipFiller();
    if (!text_.substr(position_).starts_with('<')) source_.Fail(position_, "expected a tag");
    Tag tag{.offset = position_, .closes = text_.substr(position_).starts_with("</")};
    const std::string_view rest = text_.substr(position_ + (tag.closes ? 2 : 1));
    tag.name =
        rest.substr(0, std::find_if_not(rest.begin(), rest.end(), IsNameCharacter) - rest.begin());
    // An attribute's value may hold a '>'.
    while (position_ < text_.size() && text_[position_] != '>') {
      const std::string_view next = text_.substr(position_++, 1);
      if (next == "\"" || next == "'") SkipPast(next, position_);
    }
    if (position_ == text_.size()) source_.Fail(tag.offset, "this tag is never closed");
    tag.is_empty = text_[position_++ - 1] == '/';
    return tag;
  }

  const Source& source_;
  std::string_view text_;
  const ReadOptions& options_;
  Scope scope_;
  size_t position_ = 0;
};

}  // namespace

Document ReadSymbolicData(const Source& source, const ReadOptions& options, Context& context) {
  return SymbolicDataReader(source, options, context).Read();
}

}  // namespace lasker::reading
