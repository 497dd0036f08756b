#include "tests/command/run.h"

#include <algorithm>

#include "base/route.h"
#include "cli/job.h"
#include "io/strings.h"

namespace lasker {

Words operator+(Words a, const Words& b) {
  a.insert(a.end(), b.begin(), b.end());
  return a;
}

Result RunCommand(const Words& words, const std::optional<std::string>& claim_text,
                  std::string* explanation) {
  cli::Arguments arguments = cli::ParseArguments(words);
  arguments.options.threads = std::max(arguments.options.threads, 1);
  Context context(arguments.options);
  Document input = ReadDocument(arguments.expression.value(), arguments.read, context);
  std::optional<Claim> claim;
  if (claim_text) {
    claim = ReadClaim(*claim_text, {.ring = input.ring, .algebra = input.algebra}, context);
  }
  cli::Findings findings;
  cli::Job job(arguments, std::move(input), std::move(claim), context, findings);
  Result result = job.EmptyResult();
  job.Run(result);
  if (explanation != nullptr) *explanation = Explanation(context);
  return result;
}

std::string Written(const Result& result, OutputFormat format) {
  Context context;
  return WriteResult(result, format, context);
}

std::vector<std::string> UniqueParts(Result result) {
  result.version.clear();
  if (!result.table) return {Written(result)};
  result.fields.clear();
  std::vector<std::string> parts;
  for (Record row : std::exchange(result.table->rows.stored(), {})) {
    const Field* const level = FindField(row, "level");
    const bool is_embedded = level != nullptr && std::get<Integer>(level->value) > 1;
    std::erase_if(row, [&](const Field& field) {
      return IsOneOf(field.key, "absolute orbit_size") || (is_embedded && field.key == "primary");
    });
    result.table->rows.stored() = {std::move(row)};
    parts.push_back(Written(result));
  }
  return parts;
}

}  // namespace lasker
