#include "decomp/search/run/serialize.h"

#include <bit>
#include <map>
#include <numeric>
#include <unordered_map>

#include "base/chunks.h"
#include "base/saved/saved.h"
#include "decomp/problem/tuning.h"
#include "decomp/symmetry/group.h"
#include "poly/serialize.h"

namespace lasker::search {
namespace {

// To be raised when a released encoding or the work of a task changes, so that its records are not
// found.
constexpr uint64_t kFormat = 5;
// A key folds those of chunks of this size, so it is part of the format.
constexpr size_t kCandidatesPerKey = 256;

// Each Transfer names the members of a type once, for both directions.
class Writer {
 public:
  explicit Writer(ByteWriter& bytes) : bytes_(bytes) {}

  template <typename Number>
  void Value(const Number& value) {
    bytes_.Number(static_cast<uint64_t>(value));
  }
  void Value(const Integer& value) { lasker::Write(bytes_, value); }
  void List(const Polynomials& list, const Ring&) { WritePacked(bytes_, list); }
  template <typename Number>
  void Numbers(const std::vector<Number>& numbers) {
    Size(numbers);
    for (const Number number : numbers) Value(number);
  }
  void Module(const std::optional<Submodule>& u, const Ring& ring) {
    if (!u) return bytes_.Number(0);
    if (!IsNew(modules_, &u->basis())) return;
    Value(u->rank());
    List(u->basis(), ring);
  }
  void Coordinates(const Chart& chart) {
    Numbers(chart.variables());
    Size(chart.steps());
    for (const auto& step : chart.steps()) {
      if (!IsNew(steps_, step.get())) continue;
      Value(step->index());
      if (const auto* relation = std::get_if<Relation>(&*step)) {
        Value(relation->variable);
        WritePacked(bytes_, relation->coefficient);
        WritePacked(bytes_, relation->rest);
      } else if (const auto* flows = std::get_if<Flows>(&*step)) {
        Numbers(flows->variables);
        WritePacked(bytes_, flows->derivations);
      } else {
        Value(std::get<Scaling>(*step).variable);
        for (const int64_t weight : std::get<Scaling>(*step).weights) Value(Integer(weight));
      }
    }
  }
  template <typename Container>
  void Size(const Container& container) {
    bytes_.Number(container.size());
  }

 private:
  using Seen = std::unordered_map<const void*, size_t>;

  // Related cells share submodules and steps, so one that was seen before is written as its number.
  bool IsNew(Seen& seen, const void* address) {
    const auto [entry, is_new] = seen.try_emplace(address, seen.size() + 2);
    bytes_.Number(is_new ? 1 : entry->second);
    return is_new;
  }

  ByteWriter& bytes_;
  Seen modules_;
  Seen steps_;
};

class Reader {
 public:
  explicit Reader(ByteReader& bytes) : bytes_(bytes) {}

  template <typename Number>
  void Value(Number& value) {
    value = static_cast<Number>(bytes_.Number());
  }
  void Value(Integer& value) { value = ReadInteger(bytes_); }
  void List(Polynomials& list, const Ring& ring) { list = ReadPackedList(bytes_, ring); }
  void Module(std::optional<Submodule>& u, const Ring& ring) {
    const uint64_t number = bytes_.Number();
    if (number == 1) {
      const auto rank = static_cast<int>(bytes_.Number());
      u = seen_.emplace_back(Submodule::FromBasis(ring, ReadPackedList(bytes_, ring), rank));
    } else if (number > 1) {
      u = seen_.at(number - 2);
    }
  }
  template <typename Number>
  void Numbers(std::vector<Number>& numbers) {
    Size(numbers);
    for (Number& number : numbers) Value(number);
  }
  Chart Coordinates(const Ring& root) {
    std::vector<int> variables;
    Numbers(variables);
    std::vector<std::shared_ptr<const Chart::Step>> steps(bytes_.Number());
    for (auto& step : steps) {
      const uint64_t number = bytes_.Number();
      step = number > 1 ? steps_.at(number - 2)
                        : steps_.emplace_back(std::make_shared<Chart::Step>(NewStep(root)));
    }
    const auto [ring, is_new] = rings_.try_emplace(variables, root);
    if (is_new && variables != OtherVariables({}, root.variable_count()))
      ring->second = root.Subring(variables);
    return {root, ring->second, std::move(variables), std::move(steps)};
  }
  Submodule Module(const Ring& ring) {
    std::optional<Submodule> u;
    Module(u, ring);
    return u.value();
  }
  template <typename Container>
  void Size(Container& container) {
    container.resize(bytes_.Number());
  }

 private:
  Chart::Step NewStep(const Ring& root) {
    const uint64_t kind = bytes_.Number();  // Its index in the variant.
    if (kind == 2) {
      Flows flows;
      Numbers(flows.variables);
      List(flows.derivations, root);
      return flows;
    }
    const auto variable = static_cast<int>(bytes_.Number());
    if (kind == 0) return Relation{variable, ReadPacked(bytes_, root), ReadPacked(bytes_, root)};
    Weights weights(root.variable_count());
    for (int64_t& weight : weights) weight = ReadInteger(bytes_).small();
    return Scaling{variable, std::move(weights)};
  }

  ByteReader& bytes_;
  std::vector<Submodule> seen_;
  std::vector<std::shared_ptr<const Chart::Step>> steps_;
  std::map<std::vector<int>, Ring> rings_;
};

// All but the chart, for either kind. A scheme has the defaults in place of what only zeros have.
template <typename Stream, typename AnyLocus, typename AnyZeros, typename AnyPace>
void Transfer(Stream& stream, AnyLocus& locus, AnyZeros& zeros, AnyPace& pace) {
  const Ring& ring = locus.ring();
  stream.Size(locus.equations);
  for (auto& equation : locus.equations) stream.List(equation, ring);
  stream.List(locus.nonzero, ring);
  stream.List(zeros.derivations, ring);
  for (auto* variables : {&locus.parameters, &locus.history.inverted, &locus.history.zeros})
    stream.Numbers(*variables);
  stream.Size(locus.history.covered);
  for (auto& [count, variable] : locus.history.covered) {
    stream.Value(count);
    stream.Value(variable);
  }
  stream.Value(locus.history.is_ended);
  stream.Value(locus.history.examined);
  stream.Value(locus.least_dimension);
  stream.Module(locus.base, ring);
  stream.List(locus.unsaturated, ring);
  for (auto* flag :
       {&locus.is_empty, &zeros.is_open, &locus.equations_are_basis, &zeros.is_unmixed})
    stream.Value(*flag);
  stream.Value(pace.stage);
  stream.Value(pace.allowed_growth);
}

template <typename Stream, typename AnyScheme>
void TransferTorsion(Stream& stream, AnyScheme& scheme) {
  for (auto* list : {&scheme.inside, &scheme.pending, &scheme.torsion_generators, &scheme.members})
    stream.List(*list, scheme.ring());
  stream.Value(scheme.is_generated);
  stream.Module(scheme.torsion, scheme.ring());
  stream.Module(scheme.saturation, scheme.ring());
}

void WriteCell(Writer& writer, const ZeroCell& cell, const Pace& pace) {
  writer.Coordinates(cell.chart);
  Transfer(writer, cell, cell, pace);
  writer.Value(false);
}

void WriteCell(Writer& writer, const SchemeCell& cell, const Pace& pace) {
  writer.Coordinates(cell.chart);
  const ZeroCell defaults = {{cell.chart}};
  Transfer(writer, cell, defaults, pace);
  writer.Value(true);
  TransferTorsion(writer, cell);
}

OpenCell ReadCell(Reader& reader, const Ring& root) {
  ZeroCell zeros = {{reader.Coordinates(root)}};
  Pace pace;
  Transfer(reader, zeros, zeros, pace);
  bool is_scheme = false;
  reader.Value(is_scheme);
  if (!is_scheme) return {std::move(zeros), pace};
  SchemeCell scheme = {static_cast<Locus&&>(zeros)};
  TransferTorsion(reader, scheme);
  return {std::move(scheme)};
}

// Of the packed words, which is several times as fast as Polynomial::Hash. A polynomial keeps its
// packing when it is written and read.
uint64_t HashOf(const Polynomial& f) {
  constexpr uint64_t kOdd = 0x9e3779b97f4a7c15;
  uint64_t hash = HashCombine(f.denominator().Hash(), f.size());
  for (size_t i = 0; i < f.size(); ++i) {
    for (const Word word : std::span(f.monomial(i), f.monomial(i + 1)))
      hash = std::rotl((hash ^ word) * kOdd, 29) * kOdd;
    hash = HashCombine(hash, f.numerator(i).Hash());
  }
  return hash;
}

uint64_t HashOf(const Polynomials& list) {
  uint64_t hash = list.size();
  for (const Polynomial& f : list) hash = HashCombine(hash, HashOf(f));
  return hash;
}

template <typename Numbers>
uint64_t Folded(uint64_t start, const Numbers& numbers) {
  return std::accumulate(numbers.begin(), numbers.end(), start, HashCombine);
}

uint64_t HashOf(const Chart::Step& step) {
  if (const auto* relation = std::get_if<Relation>(&step)) {
    return HashCombine(HashCombine(relation->variable, HashOf(relation->coefficient)),
                       HashOf(relation->rest));
  }
  if (const auto* flows = std::get_if<Flows>(&step))
    return Folded(HashOf(flows->derivations), flows->variables);
  return Folded(std::get<Scaling>(step).variable, std::get<Scaling>(step).weights);
}

void WriteFinding(Writer& writer, const Finding& finding) {
  writer.Module(finding.prime, finding.prime.ring());
  writer.Module(finding.primary, finding.prime.ring());
  writer.Value(finding.multiplicity);
}

Finding ReadFinding(Reader& reader, const Ring& ring) {
  Finding finding = {reader.Module(ring)};
  reader.Module(finding.primary, ring);
  reader.Value(finding.multiplicity);
  return finding;
}

}  // namespace

void Write(ByteWriter& bytes, const Progress& progress) {
  Writer writer(bytes);
  writer.Value(progress.has_passed_over);
  writer.Value(progress.full_tasks);
  writer.Size(progress.cells);
  for (const OpenCell& open : progress.cells)
    std::visit([&](const auto& kind) { WriteCell(writer, kind, open.pace); }, open.cell);
  writer.Size(progress.candidates);
  for (const auto& [chart, prime, dimension, standing, point] : progress.candidates) {
    writer.Coordinates(chart);
    writer.Module(prime, chart.ring());
    writer.Value(dimension);
    writer.Value(standing);
    bytes.Text(point);
  }
  writer.Size(progress.local_findings);
  for (const auto& [chart, finding] : progress.local_findings) {
    writer.Coordinates(chart);
    WriteFinding(writer, finding);
  }
  writer.Size(progress.findings);
  for (const Finding& finding : progress.findings) WriteFinding(writer, finding);
}

Progress ReadProgress(ByteReader& bytes, const Ring& root) {
  Reader reader(bytes);
  Progress progress;
  reader.Value(progress.has_passed_over);
  reader.Value(progress.full_tasks);
  for (uint64_t count = bytes.Number(); count > 0; --count)
    progress.cells.push_back(ReadCell(reader, root));
  for (uint64_t count = bytes.Number(); count > 0; --count) {
    Chart chart = reader.Coordinates(root);
    Ideal prime = reader.Module(chart.ring());
    Candidate& candidate =
        progress.candidates.emplace_back(Candidate{std::move(chart), std::move(prime)});
    reader.Value(candidate.dimension);
    reader.Value(candidate.standing);
    candidate.point = bytes.Text();
  }
  for (uint64_t count = bytes.Number(); count > 0; --count) {
    const Chart chart = reader.Coordinates(root);
    progress.local_findings.push_back({chart, ReadFinding(reader, chart.ring())});
  }
  for (uint64_t count = bytes.Number(); count > 0; --count)
    progress.findings.push_back(ReadFinding(reader, root));
  return progress;
}

uint64_t KeyOf(const std::vector<Candidate>& candidates, Context& context) {
  const auto keys_of = [&](size_t begin, size_t end, Context&) {
    uint64_t key = 0;
    // Neighbours mostly begin with the same steps.
    std::vector<std::pair<const Chart::Step*, uint64_t>> last;
    for (const Candidate& candidate : std::span(candidates).subspan(begin, end - begin)) {
      const auto& steps = candidate.chart.steps();
      last.resize(std::max(last.size(), steps.size()));
      for (size_t i = 0; i < steps.size(); ++i) {
        if (last[i].first != steps[i].get()) last[i] = {steps[i].get(), HashOf(*steps[i])};
        key = HashCombine(key, last[i].second);
      }
      key = HashCombine(Folded(key, candidate.chart.variables()),
                        HashOf(candidate.prime.basis()) + static_cast<int>(candidate.standing));
    }
    return std::vector{key};
  };
  const Chunks chunks(candidates.size(), candidates.size() / kCandidatesPerKey);
  return Folded(candidates.size(), chunks.Collect(context, keys_of));
}

uint64_t KeyOf(const std::vector<Finding>& findings, Context& context) {
  const auto key_of = [](const Finding& finding, Context&) {
    const uint64_t key = HashCombine(HashOf(finding.prime.basis()), finding.multiplicity.Hash());
    return finding.primary ? HashCombine(key, HashOf(finding.primary->basis())) : key;
  };
  return Folded(findings.size(), MapInChunks(findings, context, key_of, tuning::kHeavyPerChunk));
}

uint64_t KeyOf(const Search& search) {
  ByteWriter bytes;
  Writer writer(bytes);
  const Ring& ring = search.input.ring;
  writer.Value(kFormat);
  writer.Value(search.goal);
  writer.Value(search.input.rank);
  writer.List(search.input.elements, ring);
  writer.List(search.nonzero, ring);
  writer.Value(search.least_dimension);
  writer.Numbers(search.parameters);
  writer.Module(search.basis, ring);
  if (search.symmetries) {
    writer.Value(search.symmetries->order());
    writer.Value(search.up_to_symmetry);
    for (const SignedPermutation& symmetry : search.symmetries->generators()) {
      writer.Numbers(symmetry.images);
      for (const char negates : symmetry.negates) writer.Value(negates != 0);
    }
  }
  return HashCombine(lasker::KeyOf(ring), HashOfRecord(bytes.Take()));
}

}  // namespace lasker::search
