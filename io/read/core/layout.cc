// Formulas that are set on several lines, as Macaulay2 and Maple print them, and numbered lists.
#include <utility>

#include "io/read/core/lines.h"
#include "io/read/readers.h"

namespace lasker::reading {
namespace {

bool IsInIndex(char c) { return IsDigit(c) || c == ','; }

char CharacterAt(std::string_view line, size_t column) {
  return column < line.size() ? line[column] : ' ';
}

// Whether the line has nothing but numbers, as those above and below a formula do.
bool IsScriptLine(std::string_view line) {
  return std::any_of(line.begin(), line.end(), IsDigit) &&
         std::all_of(line.begin(), line.end(), [](char c) { return IsInIndex(c) || c == ' '; });
}

// Macaulay2 draws one where it wraps a formula.
bool IsRule(std::string_view line) {
  line = Trimmed(line);
  return line.size() > 3 && line.find_first_not_of('-') == std::string_view::npos;
}

// Whether each number of `script` is in line with a fraction's bar, or with a gap after an operand.
bool Fits(std::string_view script, std::string_view base) {
  for (size_t column = 0; column < script.size(); ++column) {
    if (script[column] == ' ' || CharacterAt(base, column) == '-') continue;
    if (column == 0 || CharacterAt(base, column) != ' ') return false;
    const char before = CharacterAt(base, column - 1);
    if (script[column - 1] == ' ' && !IsNameCharacter(before) && before != ')' && before != ']')
      return false;
  }
  return true;
}

struct Row {
  std::string_view above;
  std::string_view base;
  std::string_view below;
};

// Nothing if a line of numbers fits neither of its neighbours.
std::optional<std::vector<Row>> FindRows(const std::vector<std::string_view>& lines) {
  std::vector<Row> rows;
  std::string_view above;
  for (size_t i = 0; i < lines.size(); ++i) {
    if (!IsScriptLine(lines[i])) {
      if (!IsRule(lines[i])) rows.push_back({std::exchange(above, {}), lines[i]});
    } else if (i + 1 < lines.size() && !IsRule(lines[i + 1]) && !IsScriptLine(lines[i + 1]) &&
               Fits(lines[i], lines[i + 1])) {
      above = lines[i];
    } else if (!rows.empty() && rows.back().base.data() == lines[i - 1].data() &&
               Fits(lines[i], lines[i - 1])) {
      rows.back().below = lines[i];
    } else {
      return std::nullopt;
    }
  }
  return rows;
}

std::string_view Columns(std::string_view line, size_t first,
                         size_t count = std::string_view::npos) {
  return line.substr(std::min(first, line.size()), count);
}

// Writes the fraction, or the subscript and the power, that start in a column. Returns their width.
size_t WriteScripts(const Source& source, const Row& row, size_t column, Rewriter& out) {
  std::string_view rest = Columns(row.base, column);
  const std::string_view place = rest;
  if (const size_t bar = TakeWhile(rest, [](char c) { return c == '-'; }).size(); bar > 0) {
    const std::string numerator(Trimmed(Columns(row.above, column, bar)));
    const std::string denominator(Trimmed(Columns(row.below, column, bar)));
    if (numerator.empty() && denominator.empty()) return 0;
    if (numerator.empty() || denominator.empty())
      source.Fail(place, "half of this fraction is missing");
    out.Put('(' + numerator + '/' + denominator + ')', place);
    return bar;
  }
  std::string_view above = Columns(row.above, column);
  std::string_view below = Columns(row.below, column);
  const std::string power(TakeWhile(above, IsInIndex));
  const std::string index(TakeWhile(below, IsInIndex));
  if (!index.empty()) out.Put(Contains(index, ",") ? "_(" + index + ')' : '_' + index, place);
  if (!power.empty()) out.Put('^' + power, place);
  return std::max(power.size(), index.size());
}

void WriteRow(const Source& source, const Row& row, Rewriter& out) {
  const size_t width = std::max({row.above.size(), row.base.size(), row.below.size()});
  for (size_t column = 0; column < width;) {
    const size_t used = WriteScripts(source, row, column, out);
    if (used == 0) out.Copy(Columns(row.base, column, 1));
    column += std::max<size_t>(used, 1);
    const char next = CharacterAt(row.base, column);
    if (used > 0 && (IsLetter(next) || next == '(')) out.Put("*", Columns(row.base, column));
  }
  out.Put("\n", Columns(row.base, width));
}

// The lines without a number in this style, if they count up from 1.
std::optional<Source> WithoutNumbers(const Source& source,
                                     const std::vector<std::string_view>& lines,
                                     std::string_view style) {
  Rewriter out(source);
  const size_t mark = style.find('#');
  for (size_t i = 0; i < lines.size(); ++i) {
    std::string_view rest = lines[i];
    if (style.starts_with('@') && TakeWhile(rest, IsLetter).empty()) return std::nullopt;
    const std::string_view opening = style.starts_with('@') ? "" : style.substr(0, mark);
    if (!TakePrefix(rest, opening) || TakeWhile(rest, IsDigit) != std::to_string(i + 1) ||
        !TakePrefix(rest, style.substr(mark + 1))) {
      return std::nullopt;
    }
    out.Copy(rest);
    out.Put("\n", rest.substr(rest.size()));
  }
  return out.Finish();
}

}  // namespace

std::optional<Source> InOneDimension(const Source& source) {
  const std::string_view text = source.text();
  if (Contains(text, "^") || Contains(text, "**")) return std::nullopt;
  const std::vector<std::string_view> lines = Lines(text);
  const bool is_labelled = std::any_of(lines.begin(), lines.end(), [](std::string_view line) {
    return HasPrefix(Trimmed(line), "o# = ");
  });
  const std::optional<std::vector<Row>> rows = FindRows(lines);
  if (!rows) return std::nullopt;
  if (!is_labelled && std::ranges::all_of(*rows, &std::string_view::empty, &Row::above))
    return std::nullopt;
  Rewriter out(source);
  for (const Row& row : *rows) WriteRow(source, row, out);
  return out.Finish();
}

std::optional<Source> WithoutNumbering(const Source& source) {
  std::vector<std::string_view> lines;
  for (const std::string_view line : Lines(source.text())) {
    if (!Trimmed(line).empty()) lines.push_back(Trimmed(line));
  }
  if (lines.empty()) return std::nullopt;
  // '@' stands for letters, as in "eq1: ".
  for (const std::string_view style : {"#: ", "#) ", "# -> ", "@#: ", "#. ", "(#) "}) {
    if (lines.size() == 1 && (style == "#. " || style == "(#) ")) break;
    if (std::optional<Source> list = WithoutNumbers(source, lines, style)) return list;
  }
  return std::nullopt;
}

}  // namespace lasker::reading
