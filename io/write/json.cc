// JSON, schema 1. It is written directly, since a result can run to many megabytes.
#include <malloc.h>

#include <utility>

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
  JsonWriter(Result& result, Context& context)
      : result_(result), ring_(result), context_(context) {}

  std::string Write() {
    const Ring& ring = ring_.algebra().base();
    out_ = R"({"schema": 1, "command": )" + JsonString(result_.command);
    if (!result_.version.empty()) {
      out_ += R"(, "version": )" + JsonString(result_.version);
      out_ += R"(, "seed": )" + std::to_string(result_.seed);
    }
    out_ += ",\n";
    out_ += R"( "ring": {"characteristic": )" + std::to_string(ring.characteristic());
    out_ += R"(, "variables": )";
    Strings(ring.variables(), " ");
    out_ += R"(, "order": )" + JsonString(ring.order().ToString());
    RestOfRing();
    out_ += '}';
    if (result_.rank > 1) TopField({"rank", Integer(result_.rank)});
    TopField({"certified", result_.certified && result_.complete});
    if (!result_.complete) TopField({"complete", false});
    if (!result_.nonzero.empty()) TopField({"nonzero", Object{.elements = result_.nonzero}});
    if (result_.min_dimension > 0) TopField({"min_dimension", Integer(result_.min_dimension)});
    for (Field& field : result_.fields) TopField(std::move(field));
    if (result_.table) WriteRows(result_.table->row_name + "s", std::move(result_.table->rows));
    if (!result_.objects.empty()) WriteRows("objects", ObjectRows());
    out_ += "}\n";
    return std::move(out_);
  }

 private:
  void RestOfRing() {
    const auto list = [&](const char* key, const std::vector<std::string>& strings) {
      if (strings.empty()) return;
      out_ += ", " + JsonString(key) + ": ";
      Strings(strings, " ");
    };
    list("parameters", ring_.algebra().symbols());
    list("roots", ring_.roots());
    if (!ring_.roots().empty())
      out_ += R"(, "minpoly": )" + JsonString(Join(ring_.MinimalPolynomials(), ", "));
    list("relations", ring_.Relations(context_));
  }

  void Conjugate(const Object& object) {
    const SpelledRing ring(*object.algebra);
    out_ += R"({"conjugates": )" + std::to_string(ConjugateCount(object));
    out_ += R"(, "root": )" + JsonString(ring.roots().back());
    out_ += R"(, "minpoly": )" + JsonString(ring.MinimalPolynomials().back());
    const std::vector<std::string> texts = ElementTexts(object, ring, context_);
    out_ += object.is_element ? R"(, "factor": )" : R"(, "prime": )";
    object.is_element ? Items(texts, "", true) : Strings(texts, " ");
    out_ += '}';
  }

  // Names and polynomials hold nothing that needs an escape.
  void Strings(const std::vector<std::string>& strings, std::string_view gap) {
    out_ += '[';
    Items(strings, gap, true);
    out_ += ']';
  }

  void Items(const std::vector<std::string>& strings, std::string_view gap, bool first) {
    for (const std::string& string : strings) {
      if (!std::exchange(first, false)) out_.append(",").append(gap);
      out_.append("\"").append(string).append("\"");
    }
  }

  // The text of a large basis takes the place of its elements, a few at a time, in room that is
  // reserved but not yet touched. So writing it needs no more memory than computing it did.
  void Elements(Object& object, std::string_view gap) {
    constexpr size_t kTermsAtOnce = 40000;
    Polynomials& elements = object.elements;
    size_t estimate = out_.size();
    size_t all_terms = 0;
    for (const Polynomial& f : elements) {
      estimate += f.size() * (48 + 40 * f.denominator().limbs());
      all_terms += f.size();
    }
    if (all_terms < kTermsAtOnce) return Strings(ElementTexts(object, ring_, context_), gap);
    if (estimate > out_.capacity()) out_.reserve(estimate);
    out_ += '[';
    for (size_t next = 0; next < elements.size();) {
      const bool first = next == 0;
      if (!first) malloc_trim(0);
      Object some = {object.name, {}, object.rank};
      for (size_t terms = 0; next < elements.size() && terms < kTermsAtOnce; ++next) {
        terms += elements[next].size();
        some.elements.push_back(std::move(elements[next]));
        if (!object.denominators.empty()) some.denominators.push_back(object.denominators[next]);
      }
      Items(ElementTexts(some, ring_, context_), gap, first);
    }
    out_ += ']';
  }

  void Member(Field& field, std::string_view gap) {
    out_ += JsonString(field.key) + ": ";
    if (auto* object = std::get_if<Object>(&field.value)) {
      if (object->algebra) return Conjugate(*object);
      if (!object->is_element) return Elements(*object, gap);
      Items(ElementTexts(*object, ring_, context_), gap, true);
    } else if (const auto* number = std::get_if<Integer>(&field.value)) {
      out_ += number->ToString();
    } else if (const auto* flag = std::get_if<bool>(&field.value)) {
      out_ += *flag ? "true" : "false";
    } else {
      out_ += JsonString(std::get<std::string>(field.value));
    }
  }

  void TopField(Field field) {
    out_ += ",\n ";
    Member(field, "\n  ");
  }

  void WriteRows(const std::string& key, Rows rows) {
    out_ += ",\n " + JsonString(key) + ": [";
    for (size_t i = 0; i < rows.size(); ++i) {
      out_ += i == 0 ? "\n  {" : ",\n  {";
      Record row = rows.Take(i);
      for (size_t k = 0; k < row.size(); ++k) {
        if (k > 0) out_ += ", ";
        Member(row[k], " ");
      }
      out_ += '}';
    }
    out_ += ']';
  }

  Rows ObjectRows() const {
    Rows rows;
    for (const Object& object : result_.objects) {
      Record& row = rows.emplace_back(Record{{"name", object.name}, {"type", TypeName(object)}});
      if (object.rank > 1) row.push_back({"rank", Integer(object.rank)});
      Object list = object;
      list.is_element = false;
      row.push_back({"generators", std::move(list)});
    }
    return rows;
  }

  Result& result_;
  SpelledRing ring_;
  Context& context_;
  std::string out_;
};

}  // namespace

std::string WriteJson(Result result, Context& context) {
  return JsonWriter(result, context).Write();
}

}  // namespace lasker::writing
