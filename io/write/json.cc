// JSON, schema 1. It is written directly, since a result can run to many megabytes.
#include "io/write/phrases.h"
#include "io/write/writers.h"

namespace lasker::writing {
namespace {

std::string JsonString(std::string_view text) {
  std::string quoted = "\"";
  for (const char c : text) {
    if (c == '"' || c == '\\') quoted += '\\';
    quoted += static_cast<unsigned char>(c) < ' ' ? ' ' : c;
  }
  return quoted + '"';
}

class JsonWriter {
 public:
  JsonWriter(const Result& result, Context& context) : result_(result), context_(context) {}

  std::string Write() {
    const Ring& ring = result_.ring;
    out_ = R"({"schema": 1, "command": )" + JsonString(result_.command) + ",\n";
    out_ += R"( "ring": {"characteristic": )" + std::to_string(ring.characteristic());
    out_ += R"(, "variables": )";
    Strings(ring.variables(), " ");
    out_ += R"(, "order": )" + JsonString(ring.order().ToString()) + "}";
    if (result_.rank > 1) TopField({"rank", Integer(result_.rank)});
    TopField({"certified", result_.certified && result_.complete});
    if (!result_.complete) TopField({"complete", false});
    for (const Field& field : result_.fields) TopField(field);
    if (result_.table) Rows(result_.table->row_name + "s", result_.table->rows);
    if (!result_.objects.empty()) Rows("objects", ObjectRows());
    out_ += "}\n";
    return std::move(out_);
  }

 private:
  // Names and polynomials hold nothing that needs an escape.
  void Strings(const std::vector<std::string>& strings, std::string_view gap) {
    size_t length = 0;
    for (const std::string& string : strings) length += string.size() + gap.size() + 3;
    if (length > out_.size()) out_.reserve(2 * out_.size() + length + 64);
    out_ += '[';
    for (size_t i = 0; i < strings.size(); ++i) {
      if (i > 0) out_.append(",").append(gap);
      out_.append("\"").append(strings[i]).append("\"");
    }
    out_ += ']';
  }

  void Member(const Field& field, std::string_view gap) {
    out_ += JsonString(field.key) + ": ";
    if (const auto* object = std::get_if<Object>(&field.value)) {
      const std::vector<std::string> texts = ElementTexts(*object, result_.ring, context_);
      if (!object->is_element) return Strings(texts, gap);
      out_.append("\"").append(texts[0]).append("\"");
    } else if (const auto* number = std::get_if<Integer>(&field.value)) {
      out_ += number->ToString();
    } else if (const auto* flag = std::get_if<bool>(&field.value)) {
      out_ += *flag ? "true" : "false";
    } else {
      out_ += JsonString(std::get<std::string>(field.value));
    }
  }

  void TopField(const Field& field) {
    out_ += ",\n ";
    Member(field, "\n  ");
  }

  void Rows(const std::string& key, const std::vector<Record>& rows) {
    out_ += ",\n " + JsonString(key) + ": [";
    for (size_t i = 0; i < rows.size(); ++i) {
      out_ += i == 0 ? "\n  {" : ",\n  {";
      for (size_t k = 0; k < rows[i].size(); ++k) {
        if (k > 0) out_ += ", ";
        Member(rows[i][k], " ");
      }
      out_ += '}';
    }
    out_ += ']';
  }

  std::vector<Record> ObjectRows() const {
    std::vector<Record> rows;
    for (const Object& object : result_.objects) {
      Record& row = rows.emplace_back(Record{{"name", object.name}, {"type", TypeName(object)}});
      if (object.rank > 1) row.push_back({"rank", Integer(object.rank)});
      row.push_back({"generators", Object{object.name, object.elements, object.rank}});
    }
    return rows;
  }

  const Result& result_;
  Context& context_;
  std::string out_;
};

}  // namespace

std::string WriteJson(const Result& result, Context& context) {
  return JsonWriter(result, context).Write();
}

}  // namespace lasker::writing
