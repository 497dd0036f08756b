// Reruns the papers' tables by algorithm. It fails if a count differs from the published one, or if
// two algorithms disagree.
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>

#include "decomp/decompose.h"
#include "ideal/basis.h"
#include "ideal/operations.h"
#include "io/families.h"
#include "io/read.h"
#include "poly/transform.h"

namespace lasker {
namespace {

constexpr const char* kUsage =
    "usage: papers [--long] [--seconds S] [--threads N] [FOLDER]\n"
    "  --long       also run the rows that take minutes or hours\n"
    "  --seconds S  the limit on each run (default 20; none with --long)\n"
    "  FOLDER       decompose the ideals in its files, in place of the tables\n";

// A method gives a short summary of its result.
struct Column {
  const char* name;
  std::function<std::string(Context&)> run;
};

class Tables {
 public:
  Tables(const Options& options, bool with_long_rows)
      : options_(options), with_long_rows_(with_long_rows) {}

  // `published` may be empty. The first `quick` columns run always, the others with --long.
  void Row(const std::string& name, std::string published, const std::vector<Column>& columns,
           size_t quick = SIZE_MAX) {
    if (quick == 0 && !with_long_rows_) return;
    std::printf("%-22s", name.c_str());
    for (size_t i = 0; i < columns.size() && (i < quick || with_long_rows_); ++i) {
      Context context(options_);
      const auto start = std::chrono::steady_clock::now();
      try {
        const std::string summary = columns[i].run(context);
        std::printf(
            "  %s %.3f s", columns[i].name,
            std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
        if (published.empty()) published = summary;
        if (summary != published) std::printf(" WRONG: %s", summary.c_str());
        failed_ = failed_ || summary != published;
      } catch (const LimitError&) {
        std::printf("  %s over the limit", columns[i].name);
      } catch (const InputError& error) {
        std::printf("  %s: %s", columns[i].name, error.what());
      }
      std::fflush(stdout);
    }
    std::printf("  [%s]\n", published.c_str());
  }

  bool failed() const { return failed_; }

 private:
  Options options_;
  bool with_long_rows_;
  bool failed_ = false;
};

std::string CountsByLevel(const Components& components) {
  std::string text;
  for (auto begin = components.begin(); begin != components.end();) {
    const auto end = std::find_if(begin, components.end(),
                                  [&](const Component& c) { return c.level != begin->level; });
    text.append(text.empty() ? "" : ",").append(std::to_string(end - begin));
    begin = end;
  }
  return text;
}

std::string Summary(const Polynomials& basis) {
  return std::to_string(basis.size())
      .append(" elements, hash ")
      .append(std::to_string(Hash(basis) % 1000000));
}

std::vector<Column> Decompositions(const Generators& input) {
  const auto by = [=](PrimaryAlgorithm algorithm) {
    return [=](Context& context) {
      return CountsByLevel(Decompose({.submodule = input}, context, algorithm));
    };
  };
  const auto primes = [=](Context& context) {
    return CountsByLevel(
        AssociatedPrimes({.submodule = input}, context, AssociatedAlgorithm::kSyci));
  };
  using enum PrimaryAlgorithm;
  return {{"auto", by(kAuto)}, {"syci", by(kSyci)}, {"syci primes", primes},
          {"syc", by(kSyc)},   {"noro", by(kNoro)}, {"sy", by(kSy)}};
}

void KawazoeNoro(Tables& tables) {
  std::puts("\nKawazoe and Noro 2011, table 1: primary decomposition [primes by level]");
  const auto row = [&](int rows, int columns, const char* counts, size_t quick) {
    tables.Row(std::string("A(2,")
                   .append(std::to_string(rows))
                   .append(",")
                   .append(std::to_string(columns))
                   .append(")"),
               counts, Decompositions(AdjacentMinors(rows, columns)), quick);
  };
  row(3, 5, "10,5,3,1", 5);
  row(3, 6, "18,12,8,2,1", 4);
  row(3, 7, "32,26,20,7,2,1", 3);
  row(3, 8, "57,56,46,19,7,2,1", 1);
  row(3, 9, "102,116,103,46,21,8,5,1", 0);
  row(3, 10, "182,236,224,110,55,26,19,2,1", 0);
  row(4, 4, "15,12,4,1", 4);
  row(4, 5, "35,30,19,9,2,1", 1);
  row(4, 6, "82,89,73,36,18,10,4,1", 0);
  row(4, 7, "193,254,236,136,74,63,35,16,1", 0);
  row(5, 5, "100,107,80,61,35,32,18,4,1", 0);
}

// The table has no counts. Those of the minors are a Fibonacci number and Kawazoe and Noro's; those
// of the permanents follow from Laubenbacher and Swanson (2000).
void Aoyama(Tables& tables) {
  std::puts("\nAoyama 2018, table 3.3: minimal primes of binomial ideals [their number]");
  const auto row = [&](const char* name, const Generators& input, const char* count, size_t quick) {
    const auto by = [&](MinimalAlgorithm algorithm) {
      return [&input, algorithm](Context& context) {
        return CountsByLevel(MinimalPrimes({.submodule = input}, context, algorithm));
      };
    };
    using enum MinimalAlgorithm;
    tables.Row(name, count,
               {{"auto", by(kAuto)},
                {"lattice", by(kLattice)},
                {"cellular", by(kCellular)},
                {"laplagne", by(kLaplagne)}},
               quick);
  };
  row("A(2,14)", AdjacentMinors(2, 14), "377", 3);
  row("A(3,10)", AdjacentMinors(3, 10), "182", 1);
  row("A(4,7)", AdjacentMinors(4, 7), "193", 1);
  row("P(2,18)", Permanents(2, 18), "155", 3);
  row("P(3,10)", Permanents(3, 10), "148", 3);
  row("P(4,9)", Permanents(4, 9), "229", 2);
  row("I(1,5)", BirthAndDeath(1, 5), "", 1);
  row("I(1,6)", BirthAndDeath(1, 6), "", 0);
  row("I(2,2)", BirthAndDeath(2, 2), "", 3);
  row("I(2,3)", BirthAndDeath(2, 3), "", 0);
}

void IdreesPfisterSteidel(Tables& tables) {
  std::puts("\nIdrees, Pfister and Steidel 2011, tables 1 and 2: bases over Q");
  const auto row = [&](const char* name, const Generators& input, size_t quick) {
    const auto by = [&](BasisAlgorithm algorithm, bool verify) {
      return [&input, algorithm, verify](Context& outer) {
        Options options = outer.options();
        options.verify = verify;
        Context context(options);
        return Summary(
            ComputeBasis({.ring = input.ring, .generators = input.elements}, context, algorithm));
      };
    };
    using enum BasisAlgorithm;
    tables.Row(name, "",
               {{"modular unproven", by(kModular, false)},
                {"modular", by(kModular, true)},
                {"buchberger", by(kBuchberger, true)}},
               quick);
  };
  const Generators cyclic = Cyclic(7);
  Generators homogeneous = {cyclic.ring.WithMoreVariables(1, Order::DegRevLex(8)), {}};
  for (const Polynomial& f : cyclic.elements)
    homogeneous.elements.push_back(Homogenize(f, homogeneous.ring, 7));
  row("homogeneous cyclic 7", homogeneous, 2);
  row("cyclic 8", Cyclic(8), 0);
}

// Products of the ideals I1, I2 and I3 of the paper's section 3, and of K = (x^k, xy).
void Ishihara(Tables& tables) {
  std::puts("\nIshihara 2020, tables 1 to 3: quotients, saturations and double quotients over Q");
  const std::string space =
      "ring R = 0,(x,y,z),dp; ideal M = x,y; ideal K2 = x2,xy; ideal K3 = x3,xy;"
      "ideal K100 = x100,xy; ideal K500 = x500,xy;"
      "ideal I1 = 8x2y2+5xy3+3x3z+x2yz, x5+2y3z2+13y2z3+5yz4, 8x3+12y3+xz2+3, 7x2y4+18xy3z2+y3z3;"
      "ideal I2 = 2xy4z2+x3y2z-x2y3z+2xyz2+7y3+7, 2x2y4z+x2yz2-xy2z2+2x2yz-12x+12y,"
      "  2y5z+x2y2z-xy3z-xy3+y4+2y2z, 3xy4z3+x2y2z-xy3z+4y3z2+3xyz3+4z2-x+y;"
      "ideal I3 = 5x3y2z+3x2y3z+7xy2z2, 3xy2z2+x5+11y2z2, 4xyz+7x3+12y3+1, 3x3-4y3+yz2;";
  const std::string roots =
      "ring R = 0,(a,b,c,d,e,f),dp;"
      "ideal C = a+b+c+d+e+f, ab+bc+cd+de+ef+fa, abc+bcd+cde+def+efa+fab,"
      "  abcd+bcde+cdef+defa+efab+fabc, abcde+bcdef+cdefa+defab+efabc+fabcd, abcdef-1;"
      "ideal P = 16f3-60f2-15e+225f-4, 2e2+2f2-7e-7f+28, 4ef-e-f+4,"
      "  4a+e+f, 4b+e+f, 4c+e+f, 4d+e+f;";
  using Operation = Submodule (*)(const Submodule&, const Polynomials&, Context&, Method);
  const auto rows = [&](const char* sign, Operation operation,
                        const std::vector<std::pair<std::string, std::string>>& operands) {
    for (const auto& [first, second] : operands) {
      Context reading;
      const Document document = ReadDocument(
          std::string(second == "P" ? roots : space).append("ideal I = ").append(first).append(";"),
          {}, reading);
      const Polynomials& by = document.Named(second).elements;
      const auto with = [&](Method method) {
        return [&, method](Context& context) {
          return Summary(operation(Ideal({document.ring, document.Named("I").elements}, context),
                                   by, context, method)
                             .basis());
        };
      };
      tables.Row(std::string(first).append(sign).append(second), "",
                 {{"modular", with(Method::kModular)}, {"direct", with(Method::kDirect)}}, 1);
    }
  };
  rows(" : ", Quotient,
       {{"C", "P"},
        {"I1^2", "I1"},
        {"I1^3", "I1"},
        {"I1^4", "I1"},
        {"I1*I2", "I1"},
        {"I3*K2", "M"},
        {"I3^2*K2", "M"}});
  rows(" saturate ", Saturate,
       {{"C*P", "P"},
        {"I1^2*I2", "I1"},
        {"I1^3*I2", "I1"},
        {"I1^4*I2", "I1"},
        {"I3*K3", "M"},
        {"I3*K100", "M"},
        {"I3*K500", "M"},
        {"I3^2*K3", "M"},
        {"I3^2*K100", "M"}});
  rows(" double ", DoubleQuotient,
       {{"C", "P"},
        {"I1*I2", "I1"},
        {"I1^2*I2", "I1"},
        {"I1^3*I2", "I1"},
        {"I1^4*I2", "I1"},
        {"I3*K2", "M"},
        {"I3^2*K2", "M"}});
}

void OwnIdeals(Tables& tables, const std::string& folder) {
  // `bazel run` starts in another directory.
  const char* const start = std::getenv("BUILD_WORKING_DIRECTORY");
  std::vector<std::filesystem::path> paths;
  for (const auto& entry : std::filesystem::directory_iterator(
           std::filesystem::path(start == nullptr ? "." : start) / folder)) {
    if (entry.is_regular_file()) paths.push_back(entry.path());
  }
  std::sort(paths.begin(), paths.end());
  for (const auto& path : paths) {
    std::ostringstream text;
    text << std::ifstream(path).rdbuf();
    Context context;
    try {
      const Document document = ReadDocument(text.str(), {.name = path.filename()}, context);
      tables.Row(
          path.filename(), "",
          Decompositions({document.ring, document.Operand().elements, document.Operand().rank}));
    } catch (const InputError& error) {
      std::printf("skipped %s\n", error.what());
    }
  }
}

int Run(const std::vector<std::string>& arguments) {
  bool with_long_rows = false;
  std::optional<double> seconds;
  Options options;
  std::string folder;
  for (size_t i = 0; i < arguments.size(); ++i) {
    const double value = i + 1 < arguments.size() ? std::atof(arguments[i + 1].c_str()) : 0;
    if (arguments[i] == "--long") {
      with_long_rows = true;
    } else if (arguments[i] == "--seconds" && value > 0) {
      seconds = value;
      ++i;
    } else if (arguments[i] == "--threads" && value >= 1) {
      options.threads = static_cast<int>(value);
      ++i;
    } else if (!arguments[i].starts_with('-') && folder.empty()) {
      folder = arguments[i];
    } else {
      throw InputError(kUsage);
    }
  }
  options.time_limit = seconds.value_or(with_long_rows ? 0 : 20);
  Tables tables(options, with_long_rows);
  if (folder.empty()) {
    for (const auto table : {KawazoeNoro, Aoyama, IdreesPfisterSteidel, Ishihara}) table(tables);
  } else {
    OwnIdeals(tables, folder);
  }
  return tables.failed() ? 1 : 0;
}

}  // namespace
}  // namespace lasker

int main(int argc, char** argv) {
  try {
    return lasker::Run({argv + 1, argv + argc});
  } catch (const std::runtime_error& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 2;
  }
}
