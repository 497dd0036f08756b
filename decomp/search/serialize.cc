#include "decomp/search/serialize.h"

#include <map>

#include "base/saved/saved.h"
#include "decomp/symmetry/group.h"
#include "poly/serialize.h"

namespace lasker::search {
namespace {

// To be raised when a released encoding changes, so that its records are not found.
constexpr uint64_t kFormat = 1;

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
  // Related cells share their submodules, so one that was seen before is written as its number.
  void Module(const std::optional<Submodule>& u, const Ring& ring) {
    if (!u) return bytes_.Number(0);
    const auto [seen, is_new] = numbers_.try_emplace(&u->basis(), numbers_.size() + 2);
    bytes_.Number(is_new ? 1 : seen->second);
    if (!is_new) return;
    Value(u->rank());
    List(u->basis(), ring);
  }
  template <typename Container>
  void Size(const Container& container) {
    bytes_.Number(container.size());
  }
  void Presence(const std::optional<Cell::Scheme>& scheme) { Value(scheme.has_value()); }

 private:
  ByteWriter& bytes_;
  std::map<const Polynomials*, size_t> numbers_;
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
  Submodule Module(const Ring& ring) {
    std::optional<Submodule> u;
    Module(u, ring);
    return u.value();
  }
  template <typename Container>
  void Size(Container& container) {
    container.resize(bytes_.Number());
  }
  void Presence(std::optional<Cell::Scheme>& scheme) {
    if (bytes_.Number() != 0) scheme.emplace(Cell::Scheme{});
  }

 private:
  ByteReader& bytes_;
  std::vector<Submodule> seen_;
};

// All but the chart.
template <typename Stream, typename AnyCell>
void Transfer(Stream& stream, AnyCell& cell) {
  const Ring& ring = cell.ring();
  stream.Size(cell.equations);
  for (auto& equation : cell.equations) stream.List(equation, ring);
  stream.List(cell.nonzero, ring);
  for (auto* variables : {&cell.parameters, &cell.history.inverted, &cell.history.zeros}) {
    stream.Size(*variables);
    for (auto& variable : *variables) stream.Value(variable);
  }
  stream.Size(cell.history.covered);
  for (auto& [count, variable] : cell.history.covered) {
    stream.Value(count);
    stream.Value(variable);
  }
  stream.Value(cell.history.is_ended);
  stream.Value(cell.history.examined);
  stream.Value(cell.least_dimension);
  stream.Module(cell.base, ring);
  stream.List(cell.unsaturated, ring);
  for (auto* flag : {&cell.is_empty, &cell.is_open, &cell.equations_are_basis, &cell.is_unmixed})
    stream.Value(*flag);
  stream.Value(cell.pace);
  stream.Presence(cell.scheme);
  if (!cell.scheme) return;
  auto& scheme = *cell.scheme;
  for (auto* list : {&scheme.inside, &scheme.pending, &scheme.torsion_generators, &scheme.members})
    stream.List(*list, ring);
  stream.Value(scheme.is_generated);
  stream.Module(scheme.torsion, ring);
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
  writer.Size(progress.cells);
  for (const Cell& cell : progress.cells) {
    cell.chart.Write(bytes);
    Transfer(writer, cell);
  }
  writer.Size(progress.candidates);
  for (const auto& [chart, prime, standing] : progress.candidates) {
    chart.Write(bytes);
    writer.Module(prime, chart.ring());
    writer.Value(standing);
  }
  writer.Size(progress.local_findings);
  for (const auto& [chart, finding] : progress.local_findings) {
    chart.Write(bytes);
    WriteFinding(writer, finding);
  }
  writer.Size(progress.findings);
  for (const Finding& finding : progress.findings) WriteFinding(writer, finding);
}

Progress ReadProgress(ByteReader& bytes, const Ring& root) {
  Reader reader(bytes);
  Progress progress;
  reader.Value(progress.has_passed_over);
  for (uint64_t count = bytes.Number(); count > 0; --count)
    Transfer(reader, progress.cells.emplace_back(Cell{Chart::Read(bytes, root)}));
  for (uint64_t count = bytes.Number(); count > 0; --count) {
    const Chart chart = Chart::Read(bytes, root);
    reader.Value(
        progress.candidates.emplace_back(Candidate{chart, reader.Module(chart.ring())}).standing);
  }
  for (uint64_t count = bytes.Number(); count > 0; --count) {
    const Chart chart = Chart::Read(bytes, root);
    progress.local_findings.push_back({chart, ReadFinding(reader, chart.ring())});
  }
  for (uint64_t count = bytes.Number(); count > 0; --count)
    progress.findings.push_back(ReadFinding(reader, root));
  return progress;
}

uint64_t KeyOf(const Progress& progress) {
  ByteWriter writer;
  Write(writer, progress);
  return HashOfRecord(writer.Take());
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
  writer.Size(search.parameters);
  for (const int v : search.parameters) writer.Value(v);
  writer.Module(search.basis, ring);
  if (search.symmetries) {
    writer.Value(search.symmetries->order());
    for (const SignedPermutation& symmetry : search.symmetries->generators()) {
      for (const int v : symmetry.images) writer.Value(v);
      for (const char negates : symmetry.negates) writer.Value(negates != 0);
    }
  }
  return HashCombine(lasker::KeyOf(ring), HashOfRecord(bytes.Take()));
}

}  // namespace lasker::search
