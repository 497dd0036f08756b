// The commands that write inputs: convert and generate.
#include "cli/file_commands.h"

#include <charconv>

#include "cli/job.h"
#include "io/families.h"
#include "io/research_families.h"
#include "io/strings.h"

namespace lasker::cli {
namespace {

constexpr std::string_view kGenerateSummary = R"(An ideal from a family of benchmarks

Families: cyclic N, katsura N, eco N, noon N, reimer N, adjacent ROWS COLUMNS [SIZE],
permanents ROWS COLUMNS, birth-death S T, jets A B C ORDER, lie N, associative N,
circuits DIMENSION ROWS COLUMNS, markov M N, focus P Q DEGREE COUNT,
minors ROWS COLUMNS SIZE [POWER])";

// Takes "3 4" and "3x4" alike.
std::vector<int> Sizes(const std::vector<std::string>& words) {
  const std::string text = Join(words, "x");
  std::vector<int> sizes;
  for (const char* at = text.data(); !text.empty(); ++at) {
    const auto [end, error] = std::from_chars(at, text.data() + text.size(), sizes.emplace_back());
    if (error != std::errc() || (*end != 'x' && *end != '\0')) {
      throw InputError("the sizes must be whole numbers, not " + Join(words, " "));
    }
    if (*(at = end) == '\0') break;
  }
  return sizes;
}

Generators Member(const std::string& family, const std::vector<int>& sizes) {
  if (sizes.size() == 1) {
    if (family == "cyclic") return Cyclic(sizes[0]);
    if (family == "katsura") return Katsura(sizes[0]);
    if (family == "eco") return Eco(sizes[0]);
    if (family == "noon") return Noon(sizes[0]);
    if (family == "reimer") return Reimer(sizes[0]);
    if (family == "lie") return LieAlgebras(sizes[0]);
    if (family == "associative") return AssociativeAlgebras(sizes[0]);
  }
  if (sizes.size() == 2) {
    if (family == "adjacent") return AdjacentMinors(sizes[0], sizes[1]);
    if (family == "permanents") return Permanents(sizes[0], sizes[1]);
    if (family == "birth-death") return BirthAndDeath(sizes[0], sizes[1]);
    if (family == "markov") return BipartiteMarkov(sizes[0], sizes[1]);
  }
  if (sizes.size() == 3) {
    if (family == "adjacent") return AdjacentMinors(sizes[0], sizes[1], sizes[2]);
    if (family == "circuits") return GridCircuits(sizes[0], sizes[1], sizes[2]);
    if (family == "minors") return PowerOfMinors(sizes[0], sizes[1], sizes[2], 1);
  }
  if (sizes.size() == 4) {
    if (family == "jets") return Jets(sizes[0], sizes[1], sizes[2], sizes[3]);
    if (family == "focus") return FocusQuantities(sizes[0], sizes[1], sizes[2], sizes[3]);
    if (family == "minors") return PowerOfMinors(sizes[0], sizes[1], sizes[2], sizes[3]);
  }
  throw InputError("generate needs a family and its sizes" +
                   std::string(kGenerateSummary.substr(kGenerateSummary.find('\n') + 1)));
}

void RunConvert(Job& job, Result& result) {
  const Document& document = job.document();
  if (job.arguments().ideal) {
    result.objects = {document.Named(*job.arguments().ideal)};
    return;
  }
  for (const Object& object : document.objects)
    result.objects.push_back(document.Named(object.name));
}

}  // namespace

Document Generate(const Arguments& arguments) {
  const std::vector<std::string>& words = arguments.operands;
  const Generators member =
      words.empty() ? Member("", {}) : Member(words[0], Sizes({words.begin() + 1, words.end()}));
  const Ring ring = OverrideRing(member.ring, arguments.read);
  return {ring, {{"I", In(member.elements, ring)}}};
}

std::vector<Command> FileCommands() {
  constexpr unsigned kWrites = kWritesInput | kTakesLocalOrders;
  return {{"convert", "The input's ring and objects, in another format",
           "-e 'x^2, x*y' --output m2", RunConvert, kWrites | kReadsInput},
          {"generate", kGenerateSummary, "adjacent 3 4", RunConvert, kWrites}};
}

}  // namespace lasker::cli
