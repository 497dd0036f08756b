// Text for people to read.
#include "io/text.h"

#include <sys/mman.h>

#include <map>
#include <memory>

#include "io/write/phrases.h"
#include "io/write/writers.h"

namespace lasker {
namespace writing {
namespace {

constexpr size_t kWidth = 100;
constexpr size_t kLabelWidth = 12;
constexpr size_t kContinuation = 4;  // The indent of the rest of a broken line.
// A long table is written by all threads, a part at a time.
constexpr size_t kRowsInTask = 32;
constexpr size_t kRowsInWave = 64 * kRowsInTask;

std::string Capitalized(std::string text) {
  if (text[0] >= 'a' && text[0] <= 'z') text[0] = static_cast<char>(text[0] - 'a' + 'A');
  return text;
}

std::string RightAligned(const std::string& text, size_t width) {
  return std::string(width - std::min(width, text.size()), ' ') + text;
}

// Touching fresh pages takes longer than filling them, so threads do that first.
void Reserve(std::string& text, size_t size, [[maybe_unused]] Context& context) {
  text.reserve(size);
#ifdef MADV_POPULATE_WRITE
  constexpr size_t kPiece = 1 << 18;
  void* start = text.data() + text.size();
  size_t room = size - text.size();
  if (std::align(kPiece, kPiece, start, room) == nullptr) return;
  context.ParallelFor(room / kPiece, [&](size_t i, Context&) {
    madvise(static_cast<char*>(start) + i * kPiece, kPiece, MADV_POPULATE_WRITE);
  });
#endif
}

class TextWriter {
 public:
  // Without a `width`, lists are filled to kWidth and no element is broken.
  TextWriter(const Result& result, std::optional<size_t> width, Context& context)
      : result_(result), ring_(result), width_(width), context_(context) {}

  std::string Write() {
    const Ring& ring = ring_.algebra().base();
    const uint64_t p = ring.characteristic();
    out_ = "Ring " + (p == 0 ? "Q" : "F_" + std::to_string(p)) + ring_.Adjoined();
    out_.append("[").append(Join(ring.variables(), ",")).append("]");
    if (!ring_.algebra().relations().empty())
      out_ += "/(" + Join(ring_.Relations(context_), ", ") + ")";
    if (!ring_.roots().empty())
      out_ += " with " + Join(ring_.MinimalPolynomials(), " = 0, ") + " = 0";
    out_ += ", order " + ring.order().ToString();
    if (result_.rank > 1) out_ += ", free module of rank " + std::to_string(result_.rank);
    out_ += '\n';
    for (const std::string& warning : Warnings(result_, ring_, context_)) out_ += warning + "\n";
    for (const Field& field : result_.fields) {
      const auto* object = std::get_if<Object>(&field.value);
      if (object != nullptr) {
        const bool is_minimal =
            field.key == "basis" && FindField(result_.fields, "generators") != nullptr;
        Listing(is_minimal ? "Generators" : Capitalized(field.key), *object);
      } else {
        out_ += Capitalized(ScalarText(field)) + "\n";
      }
    }
    for (const Object& object : result_.objects) {
      Listing(Capitalized(TypeName(object)) + " " + object.name, object);
    }
    if (result_.table) WriteTable(*result_.table);
    WrapFrom(0, kContinuation);
    return std::move(out_);
  }

 private:
  // Wraps the lines from `start` on, each of which has its newline.
  void WrapFrom(size_t start, size_t indent) {
    if (!width_) return;
    const std::string lines = out_.substr(start);
    out_.resize(start);
    for (std::string_view rest = lines; !rest.empty();) {
      const std::string_view line = rest.substr(0, rest.find('\n'));
      out_ += Wrapped(line, *width_, indent, Breaks::kAlsoInPolynomials) + "\n";
      rest.remove_prefix(line.size() + 1);
    }
  }

  // One element a line.
  void Listing(const std::string& title, const Object& object) {
    const std::vector<std::string> texts = ElementTexts(object, ring_, context_);
    if (object.is_element) {
      out_ += title + ": " + texts[0] + "\n";
      return;
    }
    out_ += title + ", " + Counted(texts.size(), "element") + (texts.empty() ? "\n" : ":\n");
    for (const std::string& text : texts) out_.append("  ").append(text).append("\n");
  }

  void WriteTable(const Table& table) {
    out_ += Counted(table.rows.size(), table.row_name) + "\n";
    if (table.row_name == "factor" || table.row_name == "fault") {
      for (size_t i = 0; i < table.rows.size(); ++i) {
        const Record& row = table.rows[i];
        out_.append("  ").append(Brief(row)).append("\n");
        if (const Field* const absolute = FindField(row, "absolute"))
          out_.append("    ")
              .append(AbsoluteFactor(std::get<Object>(absolute->value)))
              .append("\n");
      }
      return;
    }
    Summary(table);
    const size_t count = table.rows.size();
    if (count <= kRowsInTask || context_.options().threads <= 1) return WriteRows(table, 0, count);
    for (size_t begin = 0; begin < count; begin += kRowsInWave) {
      const size_t end = std::min(begin + kRowsInWave, count);
      const auto write = [&](size_t task, Context& inner) {
        TextWriter part(result_, width_, inner);
        const size_t first = begin + task * kRowsInTask;
        part.WriteRows(table, first, std::min(first + kRowsInTask, end));
        return std::move(part.out_);
      };
      const std::vector<std::string> texts =
          context_.ParallelMap((end - begin + kRowsInTask - 1) / kRowsInTask, write);
      size_t size = out_.size();
      for (const std::string& text : texts) size += text.size();
      Reserve(out_, size, context_);
      for (const std::string& text : texts) out_ += text;
    }
  }

  void WriteRows(const Table& table, size_t begin, size_t end) {
    for (size_t i = begin; i < end; ++i) {
      const Record& row = table.rows[i];
      const std::string scalars = ScalarTexts(row);
      out_.append("\n").append(Capitalized(table.row_name)).append(" ");
      out_ += std::to_string(i + 1) + (scalars.empty() ? "" : ": ") + scalars + "\n";
      for (const Field& field : row) {
        if (const auto* object = std::get_if<Object>(&field.value))
          Paragraph(row, field.key, *object);
      }
    }
  }

  // A factor or a fault needs only one line.
  std::string Brief(const Record& row) {
    if (const Field* const cause = FindField(row, "cause"))
      return std::get<std::string>(cause->value);
    std::string factor = ElementTexts(std::get<Object>(row[0].value), ring_, context_)[0];
    const auto& multiplicity = std::get<Integer>(row[1].value);
    if (multiplicity.is_one()) return factor;
    const bool is_variable = std::get<Object>(row[0].value).elements[0].size() == 1;
    return (is_variable ? factor : '(' + factor + ')') + '^' + multiplicity.ToString();
  }

  static std::string Conjugates(const Object& object) {
    return "one of " + std::to_string(ConjugateCount(object)) + " conjugates, with " +
           SpelledRing(*object.algebra).MinimalPolynomials().back() + " = 0";
  }

  std::string AbsoluteFactor(const Object& factor) {
    if (ConjugateCount(factor) == 1) return "absolutely irreducible";
    return ElementTexts(factor, SpelledRing(*factor.algebra), context_)[0] + " is " +
           Conjugates(factor);
  }

  // How many rows have each level and dimension.
  void Summary(const Table& table) {
    std::map<std::pair<Integer, Integer>, size_t> counts;
    for (size_t i = 0; i < table.rows.size(); ++i) {
      const Record& row = table.rows[i];
      const Field* const level = FindField(row, "level");
      const Field* const dimension = FindField(row, "dimension");
      if (level == nullptr || dimension == nullptr) return;
      ++counts[{std::get<Integer>(level->value), -std::get<Integer>(dimension->value)}];
    }
    if (table.rows.size() < 2) return;
    out_ += "\n  level  dimension  count\n";
    for (const auto& [key, count] : counts) {
      out_ += RightAligned(key.first.ToString(), 7) + RightAligned((-key.second).ToString(), 11) +
              RightAligned(std::to_string(count), 7) +
              (key.first.is_one() ? "  isolated\n" : "  embedded\n");
    }
  }

  // The elements with commas, filling the lines beside a label.
  void Paragraph(const Record& row, const std::string& label, const Object& object) {
    const size_t start = out_.size();
    size_t line_start = start;
    out_.append("  ").append(label).append(
        kLabelWidth - std::min(label.size() + 2, kLabelWidth - 1), ' ');
    const Field* const prime = label == "primary" ? FindField(row, "prime") : nullptr;
    if (prime != nullptr && object.rank == 1 &&
        std::get<Object>(prime->value).elements == object.elements) {
      out_ += "the prime itself\n";
      return;
    }
    if (object.algebra && ConjugateCount(object) == 1) {
      out_ += "the prime itself\n";
      return;
    }
    const std::vector<std::string> texts =
        object.algebra ? ElementTexts(object, SpelledRing(*object.algebra), context_)
                       : ElementTexts(object, ring_, context_);
    for (size_t i = 0; i < texts.size(); ++i) {
      if (i > 0 && out_.size() - line_start + texts[i].size() + 3 > width_.value_or(kWidth)) {
        out_ += ",\n";
        line_start = out_.size();
        out_.append(kLabelWidth, ' ');
      } else if (i > 0) {
        out_ += ", ";
      }
      out_ += texts[i];
    }
    out_ += texts.empty() ? "0\n" : "\n";
    if (object.algebra) out_.append(kLabelWidth, ' ').append(Conjugates(object)).append("\n");
    WrapFrom(start, kLabelWidth + 2);
  }

  const Result& result_;
  SpelledRing ring_;
  std::optional<size_t> width_;
  Context& context_;
  std::string out_;
};

}  // namespace

std::string WriteText(const Result& result, Context& context) {
  return TextWriter(result, std::nullopt, context).Write();
}

}  // namespace writing

std::string WriteWrappedText(const Result& result, size_t width, Context& context) {
  const Context::Stage stage(context, "writing");
  return writing::TextWriter(result, width, context).Write();
}

}  // namespace lasker
