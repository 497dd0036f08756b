#include "cli/arguments.h"

#include <unistd.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>
#include <charconv>
#include <iomanip>
#include <sstream>

#include "cli/command.h"
#include "cli/help.h"
#include "cli/hints.h"
#include "cli/manual.h"
#include "decomp/all_routes.h"
#include "io/strings.h"

namespace lasker::cli {
namespace {

template <typename Value>
using Table = std::initializer_list<std::pair<std::string_view, Value>>;

const Table<OutputFormat> kOutputFormats = {
    {"text", OutputFormat::kText},         {"json", OutputFormat::kJson},
    {"singular", OutputFormat::kSingular}, {"m2", OutputFormat::kMacaulay2},
    {"sage", OutputFormat::kSage},         {"oscar", OutputFormat::kOscar},
    {"latex", OutputFormat::kLatex},       {"dot", OutputFormat::kDot}};

// The `hint` ends the message for a word that is not among the choices.
template <typename Value>
Value Choose(const std::string& word, Table<Value> choices, const std::string& hint = "") {
  std::vector<std::string> names;
  for (const auto& [name, value] : choices) {
    if (name == word) return value;
    names.emplace_back(name);
  }
  throw InputError("expected one of " + Join(names, ", ") + hint);
}

uint64_t ParseWholeNumber(const std::string& word, uint64_t least, uint64_t most) {
  uint64_t value = 0;
  const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value);
  if (error != std::errc() || *end != '\0' || value < least || value > most) {
    throw InputError("expected a whole number from " + std::to_string(least) + " to " +
                     std::to_string(most));
  }
  return value;
}

// A positive number and one of `units`, in either case.
double ParseAmount(const std::string& word, Table<double> units, const std::string& example) {
  constexpr double kLargest = 1e18;
  double value = 0;
  std::string unit = std::from_chars(word.data(), word.data() + word.size(), value).ptr;
  for (char& c : unit) c = static_cast<char>(c | ' ');
  for (const auto& [names, size] : units) {
    if ((IsOneOf(unit, names) || (unit.empty() && names.starts_with('-'))) && value > 0) {
      return std::min(value * size, kLargest);
    }
  }
  throw InputError("expected a positive amount, such as " + example);
}

std::string RoutesText() {
  constexpr int kNameWidth = 28;
  std::ostringstream text;
  for (const auto& [name, meaning] : AllRoutes())
    text << std::left << std::setw(kNameWidth) << name << meaning << '\n';
  return text.str();
}

class Parser {
 public:
  Parser() {
    arguments_.options.threads = 0;
    app_.set_help_flag();
    app_.add_option("words", CLI::callback_t([this](const CLI::results_t& words) {
                      arguments_.operands = words;
                      return true;
                    }))
        ->expected(0, -1)
        ->allow_extra_args()
        ->group("");
    InputFlags();
    ComputationFlags();
    OutputFlags();
  }

  Arguments Parse(std::vector<std::string> words) {
    const bool empty = words.empty();
    const bool alone = words.size() == 1;
    std::reverse(words.begin(), words.end());
    try {
      app_.parse(words);
    } catch (const CLI::ParseError& error) {
      throw InputError(std::string(error.what()) + "; see 'lasker --help'");
    }
    std::vector<std::string>& operands = arguments_.operands;
    if (!operands.empty() && operands[0] == "help") {
      operands.erase(operands.begin());
      wants_help_ = true;
    }
    if (!operands.empty()) {
      arguments_.command = &FindCommand(operands[0]);
      operands.erase(operands.begin());
    }
    if (wants_help_) arguments_.message = Help(arguments_.command, flags_, STDOUT_FILENO);
    if (arguments_.message) return std::move(arguments_);
    if (arguments_.serve) {
      if (!alone) throw InputError("--serve takes no command and no other option");
      return std::move(arguments_);
    }
    if (arguments_.command == nullptr) {
      throw InputError(empty ? "no command is given\n\n" + Help(nullptr, flags_, STDERR_FILENO)
                             : "no command is given; see 'lasker --help'");
    }
    CheckFlags(*arguments_.command);
    arguments_.read.special_values = arguments_.specialization;
    return std::move(arguments_);
  }

 private:
  // A flag without a `value` takes none.
  void Add(FlagHelp flag, const std::function<void(const std::string&)>& set) {
    const std::string names(flag.names);
    if (flag.value.empty()) {
      app_.add_flag_callback(names, [set] { set(""); });
    } else {
      app_.add_option(names, CLI::callback_t([set, names](const CLI::results_t& values) {
                        try {
                          set(values[0]);
                        } catch (const InputError& error) {
                          throw InputError(names + " " + values[0] + ": " + error.what());
                        }
                        return true;
                      }));
    }
    flags_.push_back(flag);
  }

  static std::function<void(const std::string&)> Store(std::optional<std::string>& place) {
    return [&place](const std::string& value) { place = value; };
  }

  void InputFlags() {
    Add({"-e", "TEXT", "Take the input from TEXT, in place of FILE", kReadsInput},
        Store(arguments_.expression));
    Add({"--format", "NAME",
         "singular, m2, msolve, xml, json, plain, python, julia, magma, maple, mathematica or tex "
         "(default: detected)",
         kReadsInput},
        [this](const std::string& name) {
          arguments_.read.format = Choose<InputFormat>(
              name,
              {{"auto", InputFormat::kDetect},
               {"singular", InputFormat::kSingular},
               {"m2", InputFormat::kMacaulay2},
               {"msolve", InputFormat::kMsolve},
               {"xml", InputFormat::kSymbolicData},
               {"json", InputFormat::kJson},
               {"plain", InputFormat::kPlain},
               {"python", InputFormat::kSage},
               {"julia", InputFormat::kOscar},
               {"magma", InputFormat::kMagma},
               {"maple", InputFormat::kMaple},
               {"mathematica", InputFormat::kMathematica},
               {"tex", InputFormat::kLatex}},
              IsOutputFormat(name) ? "; for the format of the result, use --output " + name : "");
        });
    Add({"--vars", "LIST", "The variables of a plain list, largest first (default: inferred)",
         kReadsInput},
        Store(arguments_.read.variables));
    Add({"--char", "P",
         "The characteristic: 0 or a prime; or a field, 'GF(9,a)' (default: as declared, or 0)"},
        Store(arguments_.read.characteristic));
    Add({"--parameters", "LIST", "Compute over the rational functions in these names", kReadsInput},
        Store(arguments_.read.parameters));
    Add({"--minpoly", "LIST", "Adjoin a root of each polynomial, as in 'a^2-2, b^2-a'",
         kReadsInput},
        Store(arguments_.read.minpoly));
    Add({"--modulo", "LIST", "Compute in the quotient ring by these polynomials", kReadsInput},
        Store(arguments_.read.modulo));
    Add({"--order", "ORDER",
         "The monomial order, such as lp or 'dp(2),lp(1)' (default: as declared, or dp)"},
        Store(arguments_.read.order));
    Add({"--ideal", "NAME",
         "The object to work on (default: what the script asks about, I, or the last)",
         kReadsInput},
        Store(arguments_.ideal));
    Add({"--by", "NAME|LIST", "The second operand: an object, or polynomials (default: J)",
         kTakesSecond},
        Store(arguments_.by));
    Add({"--ambient", "NAME|LIST", "Work inside this module, not the free one", kTakesAmbient},
        Store(arguments_.ambient));
    Add({"--nonzero", "NAME|LIST", "Only the primes that contain none of these polynomials",
         kTakesFilters},
        Store(arguments_.nonzero));
    Add({"--min-dimension", "D", "Only the primes of dimension D or more", kTakesFilters},
        [this](const std::string& dimension) {
          arguments_.min_dimension =
              static_cast<int>(ParseWholeNumber(dimension, 0, INT32_MAX / 2));
        });
    Add({"--as", "COMMAND", "Take RESULT for that of decompose, assprimes, minprimes or radical",
         kReadsClaim},
        Store(arguments_.claimed_command));
  }

  void ComputationFlags() {
    constexpr uint64_t kMostThreads = 4096;
    Options& options = arguments_.options;
    Add({"--algorithm", "NAME", "Run this algorithm (default: auto)"},
        [this](const std::string& name) { arguments_.algorithm = name; });
    Add({"--localization", "WAY", "For syc and syci: race, saturate-first or contract-first",
         kLocalizes},
        [this](const std::string& name) { arguments_.localization = name; });
    Add({"--orbits", "", "Print one component of each orbit under the input's symmetries",
         kListsPrimes},
        [this](const std::string&) { arguments_.orbits = true; });
    Add({"--no-symmetry", "", "Do not use those symmetries to shorten the search", kTakesAmbient},
        [this](const std::string&) { arguments_.use_symmetry = false; });
    Add({"--without", "LIST", "Turn these routes off; --routes lists them"},
        [&](const std::string& names) {
          std::istringstream list(names);
          for (std::string name; std::getline(list >> std::ws, name, ',');)
            options.without.push_back(name);
          CheckRouteNames(options.without);
        });
    Add({"--absolute", "", "Also answer over the algebraic closure", kTakesAbsolute},
        [this](const std::string&) { arguments_.absolute = true; });
    Add({"--specialization", "",
         "Also give a polynomial in the parameters off whose zeros the basis holds", kSpecializes},
        [this](const std::string&) { arguments_.specialization = true; });
    Add({"--threads", "N", "Use N threads (default: one for each core, within any CPU quota)"},
        [&](const std::string& count) {
          options.threads = static_cast<int>(ParseWholeNumber(count, 1, kMostThreads));
        });
    Add({"--seed", "N", "Seed the random choices (default: 0)"},
        [&](const std::string& seed) { options.seed = ParseWholeNumber(seed, 0, UINT64_MAX); });
    Add({"--no-verify", "", "Skip the proof of modular and probabilistic results"},
        [&](const std::string&) { options.verify = false; });
    Add({"--no-avx2", "", "Use the portable kernels"},
        [&](const std::string&) { options.use_avx2 = false; });
    Add({"--time-limit", "TIME", "Stop after TIME, such as 90, 10m or 2h"},
        [&](const std::string& time) {
          options.time_limit = ParseAmount(
              time, {{"ms", 1e-3}, {"- s", 1}, {"m min", 60}, {"h", 3600}, {"d", 86400}},
              "90, 10m or 2h");
        });
    Add({"--memory-limit", "SIZE", "Stop above SIZE of memory, such as 500M or 8G"},
        [&](const std::string& size) {
          options.memory_limit = 1 + static_cast<uint64_t>(ParseAmount(size,
                                                                       {{"k kb kib", 0x1p10},
                                                                        {"- m mb mib", 0x1p20},
                                                                        {"g gb gib", 0x1p30},
                                                                        {"t tb tib", 0x1p40}},
                                                                       "500M or 8G"));
        });
    Add({"--checkpoint", "DIR", "Save progress in DIR, and resume from it", kRunsTasks},
        Store(arguments_.checkpoint));
    Add({"--task-times", "FILE", "Run on one thread, and record the graph of its tasks",
         kRunsTasks},
        Store(arguments_.task_times));
  }

  void OutputFlags() {
    Add({"--output", "NAME", "text, json, singular, m2, sage, oscar, latex or dot"},
        [this](const std::string& name) {
          SetFormat(Choose(name, kOutputFormats, "; to write to a file, use -o " + name));
        });
    Add({"--json", "", "The same as --output json"},
        [this](const std::string&) { SetFormat(OutputFormat::kJson); });
    Add({"--generators", "KIND",
         "Give each ideal by its reduced 'basis' (default), or by a 'minimal' set", kWritesBases},
        [this](const std::string& kind) {
          arguments_.minimal_generators =
              Choose<bool>(kind, {{"basis", false}, {"minimal", true}}, "");
        });
    Add({"-o", "FILE", "Write the result to FILE, whole or not at all"},
        Store(arguments_.output_file));
    Add({"--stats", "", "Report times and counts on standard error"},
        [this](const std::string&) { arguments_.options.keep_statistics = true; });
    Add({"--explain", "", "Report the cells, steps and routes on standard error"},
        [this](const std::string&) { arguments_.options.explain = true; });
    Add({"-q,--quiet", "", "Show no progress"},
        [this](const std::string&) { arguments_.quiet = true; });
    Add({"-h,--help", "", "Show this help"}, [this](const std::string&) { wants_help_ = true; });
    Add({"--manual", "", "Write the manual page, for 'man -l -'"},
        [this](const std::string&) { arguments_.message = ManualPage(flags_); });
    Add({"--routes", "", "List the routes that --without takes"},
        [this](const std::string&) { arguments_.message = RoutesText(); });
    Add({"--serve", "", "Run the commands that Macaulay2 or Singular sends to standard input"},
        [this](const std::string&) { arguments_.serve = true; });
    Add({"--version", "", "Show the version"},
        [this](const std::string&) { arguments_.message = Version(); });
  }

  void SetFormat(OutputFormat format) {
    if (arguments_.format && arguments_.format != format) {
      throw InputError("--json and --output ask for different formats");
    }
    arguments_.format = format;
  }

  void CheckFlags(const Command& command) const {
    const std::string name(command.name);
    for (const FlagHelp& flag : flags_) {
      if (!command.Has(flag.needs) && app_.count(std::string(flag.names)) > 0) {
        throw InputError(name + " does not take " + std::string(flag.names));
      }
    }
    if (arguments_.format == OutputFormat::kDot && !command.Has(kListsPrimes)) {
      throw InputError("--output dot is for decompose, assprimes and minprimes");
    }
    if (arguments_.format == OutputFormat::kDot && arguments_.minimal_generators) {
      throw InputError("--output dot compares bases, and does not take --generators minimal");
    }
    if (arguments_.task_times && (arguments_.checkpoint || arguments_.options.threads > 1)) {
      throw InputError("--task-times runs on one thread, without a checkpoint");
    }
    command.AlgorithmNumber(arguments_.algorithm);
    if (!command.Has(kReadsInput)) return;
    const size_t files = (command.Has(kReadsClaim) ? 2 : 1) - (arguments_.expression ? 1 : 0);
    if (arguments_.operands.size() != files) {
      const std::string help = "see 'lasker " + name + " --help'";
      if (arguments_.operands.size() < files) throw InputError("a file is missing; " + help);
      throw InputError("too many files; " + InputHint(arguments_).value_or(help));
    }
  }

  CLI::App app_;
  Arguments arguments_;
  std::vector<FlagHelp> flags_;
  bool wants_help_ = false;
};

}  // namespace

bool IsOutputFormat(std::string_view word) {
  return std::ranges::any_of(kOutputFormats,
                             [&](const auto& format) { return format.first == word; });
}

Arguments ParseArguments(std::vector<std::string> words) {
  return Parser().Parse(std::move(words));
}

}  // namespace lasker::cli
