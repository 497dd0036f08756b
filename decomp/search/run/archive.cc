#include "decomp/search/run/archive.h"

#include "base/saved/saved.h"
#include "decomp/search/run/serialize.h"
#include "decomp/symmetry/group.h"
#include "poly/serialize.h"

namespace lasker::search {
namespace {

// What a record starts with.
enum Record : uint8_t { kLot, kEnd };
// How a finding goes on after its prime.
enum Primary : uint8_t { kNone, kSameAsPrime, kOwn };

// Of the question alone.
uint64_t KeyOfProblem(const Search& search) {
  uint64_t key = HashBytes("proven findings", search.input.ring.characteristic());
  for (const uint64_t word : {static_cast<uint64_t>(search.input.ring.variable_count()),
                              static_cast<uint64_t>(search.goal),
                              static_cast<uint64_t>(search.input.rank), Hash(search.input.elements),
                              Hash(search.nonzero), static_cast<uint64_t>(search.least_dimension)})
    key = HashCombine(key, word);
  for (const int v : search.parameters) key = HashCombine(key, v);
  if (!search.up_to_symmetry) return key;
  for (const SignedPermutation& symmetry : search.symmetries->generators()) {
    for (size_t v = 0; v < symmetry.images.size(); ++v)
      key = HashCombine(key, 2 * symmetry.images[v] + symmetry.negates[v]);
  }
  return key;
}

void WriteFinding(ByteWriter& writer, const Finding& finding) {
  lasker::Write(writer, finding.prime.basis());
  if (!finding.primary) return writer.Number(kNone);
  const bool is_prime = finding.primary->rank() == 1 && *finding.primary == finding.prime;
  writer.Number(is_prime ? kSameAsPrime : kOwn);
  lasker::Write(writer, finding.multiplicity);
  if (!is_prime) lasker::Write(writer, finding.primary->basis());
}

Finding ReadFinding(ByteReader& reader, const Generators& input) {
  Finding finding = {Ideal::FromBasis(input.ring, ReadPolynomials(reader, input.ring))};
  const uint64_t form = reader.Number();
  if (form == kNone) return finding;
  finding.multiplicity = ReadInteger(reader);
  finding.primary =
      form == kSameAsPrime
          ? finding.prime
          : Submodule::FromBasis(input.ring, ReadPolynomials(reader, input.ring), input.rank);
  return finding;
}

}  // namespace

bool Archive::Serves(const Context& context) {
  return StoreOf(context) != nullptr && IsOutermost(context) && context.options().verify;
}

Archive::Archive(const Search& search, Context& context)
    : context_(context),
      store_(*StoreOf(context)),
      key_(KeyOfProblem(search)),
      search_key_(KeyOf(search)),
      start_(context.spent()) {
  for (const std::string_view record : store_.FindAll(key_)) {
    ByteReader reader(record);
    const bool is_end = reader.Number() == kEnd;
    if (is_end) {
      end_ = End{.work = reader.Number()};
      for (uint64_t left = reader.Number(); left > 0; --left)
        end_->primes.push_back(reader.Number());
    } else if (reader.Number() != search_key_) {
      is_of_other_search_ = true;
    }
    while (!reader.done()) earlier_->Add(ReadFinding(reader, search.input), is_end);
  }
  // A lot may have been damaged.
  const auto is_there = [&](uint64_t hash) { return earlier_->WithHash(hash) != nullptr; };
  if (end_ && !std::ranges::all_of(end_->primes, is_there)) end_.reset();
}

std::vector<Finding> Archive::Recall() const {
  const End& end = end_.value();
  context_.Count("findings recalled", end.primes.size());
  context_.Spend(end.work);
  std::vector<Finding> findings;
  for (const uint64_t hash : end.primes) findings.push_back(*earlier_->WithHash(hash));
  return findings;
}

void Archive::Add(const Finding& finding) {
  if (earlier_->At(finding.prime) != nullptr) return;
  const std::lock_guard lock(mutex_);
  added_.Add(finding);
  if (added_.findings().size() > saved_ + saved_ / 16) SaveLot();
}

void Archive::Close(const std::vector<Finding>& findings) {
  for (const Finding& finding : findings) Add(finding);
  SaveLot();
  ByteWriter writer;
  writer.Number(kEnd);
  writer.Number(context_.spent() - start_);
  writer.Number(findings.size());
  for (const Finding& finding : findings) writer.Number(Hash(finding.prime.basis()));
  // A prime may have been met with one component, and be returned with the image of another.
  for (const Finding& finding : findings) {
    const Finding* const saved = earlier_->At(finding.prime);
    if (finding.primary != (saved != nullptr ? saved : added_.At(finding.prime))->primary)
      WriteFinding(writer, finding);
  }
  store_.Keep(key_, kInnerRecord, writer.Take());
}

void Archive::SaveLot() {
  if (saved_ == added_.findings().size()) return;
  ByteWriter writer;
  writer.Number(kLot);
  writer.Number(search_key_);
  for (; saved_ < added_.findings().size(); ++saved_)
    WriteFinding(writer, added_.findings()[saved_]);
  const std::string lot = writer.Take();
  store_.Keep(key_, HashOfRecord(lot) | kInnerRecord, lot);
}

}  // namespace lasker::search
