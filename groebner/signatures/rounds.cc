// The signature algorithm on threads, and with a checkpoint.
#include "groebner/signatures/rounds.h"

#include <algorithm>
#include <array>
#include <memory>

#include "base/chunks.h"
#include "base/saved/saved.h"
#include "base/sorting.h"
#include "groebner/basis.h"
#include "groebner/core/normal_form.h"
#include "groebner/core/stack.h"
#include "groebner/signatures/signatures.h"
#include "groebner/signatures/strands.h"
#include "groebner/tuning.h"
#include "poly/serialize.h"

namespace lasker {
namespace {

constexpr size_t kStrandGroups = 32;

// In one round each strand goes on by itself, and then all that they have found enters the basis. A
// round is one step of the journal.
class SignatureRun {
 public:
  // The graph's generators come by ascending signature.
  SignatureRun(const Stack& stack, const Packing& packing, const BasisRequest& graph,
               StrandChoice choice, Context& context)
      : stack_(stack),
        packing_(packing),
        graph_(graph),
        context_(context),
        choice_(std::move(choice)),
        basis_(stack.ring(), packing, graph.known, context),
        journal_([&] { return HashBytes("signatures", KeyOf(graph) + packing.bits()); }, context) {
    context.Spend(100 + 4 * graph.known.size());
    strands_.reserve(choice_.count());
    while (strands_.size() < choice_.count()) strands_.emplace_back(packing);
  }

  Polynomials Run(const Polynomials& sources) {
    const size_t words = packing_.words();
    std::vector<Word> signatures(sources.size() * words);
    struct Entry {
      size_t number;
      size_t strand;
      Exponent stage;
    };
    const auto enter = [&](size_t i, Context&) {
      const std::vector<Word> lead =
          stack_.Lower(sources[i].LeadingMonomial()).MonomialsIn(packing_);
      std::ranges::copy(lead, &signatures[i * words]);
      return Entry{i, choice_.Of(lead.data()), choice_.StageOf(lead.data())};
    };
    std::vector<Entry> entries;
    SortByKey(MakeInChunks(sources.size(), context_, enter), entries,
              [](const Entry& entry) { return entry.stage; });
    for (const auto& [number, strand, stage] : entries)
      strands_[strand].AddGenerator(number, {stage, &signatures[number * words]});
    while (BeginStage()) {
      while (!round_.empty()) {
        TakeRound();
        AddFound();
        if (choice_.count() == 1) QueuePairs();
      }
      QueuePairs();
    }
    SortInChunks(kernel_, tuning::kItemsPerChunk, context_, [&](uint32_t a, uint32_t b) {
      return packing_.Compare(basis_.lead(a), basis_.lead(b)) < 0;
    });
    Polynomials kernel = MapInChunks(kernel_, context_, [&](uint32_t number, Context&) {
      return stack_.FromLower(basis_.element(number));
    });
    basis_.Clear(context_);
    ClearInChunks(strands_, context_, tuning::kElementsPerChunk);
    ClearInChunks(workplaces_, context_, tuning::kHeavyPerChunk);
    return kernel;
  }

 private:
  // What belongs to one chunk of a loop.
  struct Workplace {
    Workplace(const SignedBasis& basis, const SignatureRules& rules) : worker(basis, rules) {}

    SignatureWorker worker;
    std::vector<Word> pairs;
    // Those that are for later stages.
    struct Later {
      Strand* strand;
      size_t place;
      Exponent stage;
    };
    std::array<std::vector<Later>, kStrandGroups> by_group;
  };

  Workplace& WorkplaceOf(size_t chunk) {
    if (!workplaces_[chunk]) workplaces_[chunk] = std::make_unique<Workplace>(basis_, rules_);
    return *workplaces_[chunk];
  }

  // Returns the number of workplaces that it took.
  template <typename Step>
  size_t ForEach(size_t count, const Step& step) {
    const Chunks chunks(count, count);
    workplaces_.resize(std::max(workplaces_.size(), chunks.size()));
    chunks.ForEach(context_, [&](size_t chunk, Context& inner) {
      Workplace& workplace = WorkplaceOf(chunk);
      for (size_t i = chunks.begin(chunk), end = chunks.end(chunk); i < end; ++i)
        step(i, workplace, inner);
    });
    return chunks.size();
  }

  bool BeginStage() {
    stage_ = Strand::kNever;
    for (const Strand& strand : strands_) stage_ = std::min(stage_, strand.stage());
    if (stage_ == Strand::kNever) return false;
    for (Strand& strand : strands_) {
      if (strand.stage() == stage_) round_.push_back(&strand);
    }
    return true;
  }

  void Write(ByteWriter& writer, const Strand& strand) const {
    writer.Number(strand.found.size());
    writer.Number(strand.has_ended_stage ? 1 : 0);
    for (const Strand::Found& found : strand.found) WritePacked(writer, *found.element);
  }

  // The signatures are chosen again. That work is in the record, and is not charged twice.
  void Read(ByteReader& reader, Strand& strand) {
    const size_t count = reader.Number();
    const bool ends_stage = reader.Number() != 0;
    if (!uncharged_) uncharged_.emplace();
    WorkplaceOf(0).worker.Advance(
        strand, stage_, [&] { return ends_stage || strand.found.size() < count; },
        [&] { return ReadPacked(reader, stack_.ring()); }, *uncharged_);
  }

  void TakeRound() {
    const uint64_t name = HashCombine(HashCombine(basis_.size(), stage_), round_.size());
    const auto compute = [&](size_t i, Workplace& workplace, Context& inner) {
      const uint64_t end = inner.spent() + tuning::kWorkInRound;
      workplace.worker.Advance(
          *round_[i], stage_, [&] { return inner.spent() < end; }, nullptr, inner);
    };
    journal_.Step(
        name, [&] { ForEach(round_.size(), compute); },
        [&](ByteWriter& writer) {
          for (const Strand* strand : round_) Write(writer, *strand);
        },
        [&](ByteReader& reader) {
          for (Strand* strand : round_) Read(reader, *strand);
        });
  }

  void AddFound() {
    for (Strand* strand : round_) {
      if (strand->has_swollen) throw CoefficientSwell();
      for (size_t i = 0; i < strand->found.size(); ++i) {
        auto& [g, is_in_kernel] = strand->found[i];
        (is_in_kernel ? kernel_ : unpaired_).push_back(basis_.size() + fresh_.size());
        fresh_.push_back(std::move(g));
        fresh_signatures_.push_back(is_in_kernel ? nullptr
                                                 : &strand->signatures[i * packing_.words()]);
      }
    }
    basis_.Add(fresh_, fresh_signatures_, context_);
    fresh_.clear();
    fresh_signatures_.clear();
    for (Strand* strand : round_) {
      strand->found.clear();
      strand->signatures.clear();
    }
    std::erase_if(round_, [](const Strand* strand) { return strand->has_ended_stage; });
  }

  // With several strands these are the pairs for later stages. They wait for the end of this one,
  // which gives threads more to share and the kernel more to rule out.
  void QueuePairs() {
    if (unpaired_.empty()) return;
    // The first elements of a run are few, and have a pair with nearly every known one.
    const size_t parts = basis_.size() - graph_.known.size() > tuning::kFirstWave
                             ? 1
                             : std::clamp<size_t>(basis_.size() / tuning::kLongBasis, 1,
                                                  tuning::kFirstWave / unpaired_.size());
    const auto find = [&](size_t i, Workplace& workplace, Context& inner) {
      size_t at = workplace.pairs.size();
      workplace.worker.AppendPairs(unpaired_[i / parts], i % parts, parts, workplace.pairs, inner);
      for (; choice_.count() > 1 && at < workplace.pairs.size(); at += packing_.words()) {
        const Exponent stage = choice_.StageOf(&workplace.pairs[at]);
        if (stage == stage_) continue;
        Strand& strand = strands_[choice_.Of(&workplace.pairs[at])];
        workplace.by_group[(&strand - strands_.data()) * kStrandGroups / strands_.size()].push_back(
            {&strand, at, stage});
      }
    };
    const size_t workplaces = ForEach(unpaired_.size() * parts, find);
    unpaired_.clear();
    if (choice_.count() == 1) {
      for (size_t i = 0; i < workplaces; ++i) strands_.front().Take(workplaces_[i]->pairs, stage_);
      return;
    }
    Chunks(kStrandGroups, workplaces / 4).ForEachIndex(context_, [&](size_t group, Context&) {
      for (size_t i = 0; i < workplaces; ++i) {
        for (const auto& [strand, at, stage] : workplaces_[i]->by_group[group])
          strand->Push({stage, &workplaces_[i]->pairs[at]});
        workplaces_[i]->by_group[group].clear();
      }
    });
    for (size_t i = 0; i < workplaces; ++i) workplaces_[i]->pairs.clear();
  }

  const Stack& stack_;
  const Packing& packing_;
  const BasisRequest& graph_;
  Context& context_;
  StrandChoice choice_;
  SignatureRules rules_ = {stack_, graph_, choice_.count() > 1};
  SignedBasis basis_;
  std::vector<std::unique_ptr<Workplace>> workplaces_ = std::vector<std::unique_ptr<Workplace>>(1);
  std::vector<Strand> strands_;
  std::vector<Strand*> round_;
  std::vector<std::unique_ptr<const Polynomial>> fresh_;  // On their way into the basis.
  std::vector<const Word*> fresh_signatures_;
  std::vector<uint32_t> unpaired_;
  Exponent stage_ = 0;
  std::vector<uint32_t> kernel_;  // By their numbers.
  Journal journal_;
  std::optional<Context> uncharged_;
};

// All elements of both, by ascending leading monomials if each list is.
Polynomials Merged(const Polynomials& old, Polynomials fresh, Context& context) {
  const auto less = [](const Polynomial& a, const Polynomial& b) {
    return CompareLeading(a, b) < 0;
  };
  const Chunks chunks(old.size(), old.size() / tuning::kItemsPerChunk);
  // Where each chunk's share of the fresh ones begins.
  std::vector<size_t> starts = {0};
  for (size_t chunk = 1; chunk < chunks.size(); ++chunk) {
    const auto from = fresh.begin() + static_cast<ptrdiff_t>(starts.back());
    starts.push_back(std::lower_bound(from, fresh.end(), old[chunks.begin(chunk)], less) -
                     fresh.begin());
  }
  starts.push_back(fresh.size());
  const auto merge = [&](size_t chunk, size_t, Context&) {
    Polynomials some;
    some.reserve(chunks.end(chunk) - chunks.begin(chunk) + starts[chunk + 1] - starts[chunk]);
    size_t next = starts[chunk];
    for (size_t i = chunks.begin(chunk), end = chunks.end(chunk); i < end; ++i) {
      while (next < starts[chunk + 1] && less(fresh[next], old[i]))
        some.push_back(std::move(fresh[next++]));
      some.push_back(old[i]);
    }
    while (next < starts[chunk + 1]) some.push_back(std::move(fresh[next++]));
    return some;
  };
  return Chunks(chunks.size(), chunks.size()).Collect(context, merge);
}

}  // namespace

Polynomials KernelBySignatures(const Polynomials& sources, const BasisView& base,
                               const Polynomials& images, const BasisView& target, Context& context,
                               size_t max_bits) {
  context.Count("kernels by signatures");
  const Stack stack(base.ring, target.rank, base.rank);
  const auto generator = [&](size_t i, Context&) {
    return stack.Upper(images[i]) + stack.Lower(sources[i]);
  };
  const size_t targets = target.basis.size();
  const auto known = [&](size_t i, Context&) {
    return i < targets ? stack.Upper(target.basis[i]) : stack.Lower(base.basis[i - targets]);
  };
  BasisRequest graph = {.ring = stack.ring(),
                        .generators = MakeInChunks(images.size(), context, generator),
                        .known = MakeInChunks(targets + base.basis.size(), context, known),
                        .max_coefficient_bits = max_bits};
  const bool has_stages = base.rank == 1 && target.rank == 1 && base.ring.order().refines_degree();
  const auto run = [&](const Packing& packing) {
    StrandChoice choice = has_stages ? StrandChoice(graph, packing, context) : StrandChoice();
    if (choice.count() > 1) context.Count("kernels in strands");
    return SignatureRun(stack, packing, graph, std::move(choice), context).Run(sources);
  };
  const auto compute = [&] {
    const int bits = std::max(PackingBits(graph.known), PackingBits(graph.generators));
    Polynomials kernel = WithWideningPacking(stack.ring(), bits, run);
    if (kernel.empty()) return CopyInChunks(base.basis, context);
    return ReduceBasis(Merged(base.basis, std::move(kernel), context), context);
  };
  Polynomials result = Remember(
      [&] { return HashCombine(HashCombine(KeyOf(graph), KeyOf(base.ring)), target.rank); },
      compute, [](ByteWriter& writer, const Polynomials& kernel) { WritePacked(writer, kernel); },
      [&](ByteReader& reader) { return ReadPackedList(reader, base.ring); }, context);
  ClearInChunks(graph.generators, context);
  ClearInChunks(graph.known, context);
  return result;
}

}  // namespace lasker
