#include "groebner/signatures.h"

#include <algorithm>
#include <array>
#include <memory>

#include "base/chunks.h"
#include "base/saved/saved.h"
#include "base/sorting.h"
#include "groebner/basis.h"
#include "groebner/normal_form.h"
#include "groebner/signed_basis.h"
#include "groebner/stack.h"
#include "groebner/strands.h"
#include "poly/serialize.h"

namespace lasker {
namespace {

// A strand goes on by itself for about a millisecond.
constexpr uint64_t kWorkInRound = 100000;
// How finely threads share the rest (bench/simulate on the adjacent minors).
constexpr size_t kFirstElements = 64;
constexpr size_t kElementsPerPart = 1024;
constexpr size_t kStrandGroups = 32;
constexpr size_t kLanesPerChunk = 64;
constexpr size_t kHandsPerChunk = 8;

// Signatures are taken in ascending order, and an image is reduced only by multiples of smaller
// signature. So an image that becomes zero leaves the next element of the kernel's basis. In one
// round, each strand goes on by itself, and then all that they have found enters the basis.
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
    lanes_.reserve(choice_.count());
    while (lanes_.size() < choice_.count()) lanes_.emplace_back(packing);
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
      lanes_[strand].strand.AddGenerator(number, {stage, &signatures[number * words]});
    while (BeginStage()) {
      while (!round_.empty()) {
        TakeRound();
        AddFound();
        if (choice_.count() == 1) QueuePairs();
      }
      QueuePairs();
    }
    SortInChunks(kernel_, kItemsPerChunk, context_, [&](uint32_t a, uint32_t b) {
      return packing_.Compare(basis_.lead(a), basis_.lead(b)) < 0;
    });
    Polynomials kernel = MapInChunks(kernel_, context_, [&](uint32_t number, Context&) {
      return stack_.FromLower(basis_.element(number));
    });
    basis_.Clear(context_);
    ClearInChunks(lanes_, context_, kLanesPerChunk);
    ClearInChunks(hands_, context_, kHandsPerChunk);
    return kernel;
  }

 private:
  using Reader = SignedBasis::Reader;

  struct Found {
    std::unique_ptr<const Polynomial> element;
    bool is_in_kernel;
  };

  // A strand, and its part in the round.
  struct Lane {
    explicit Lane(const Packing& packing) : strand(packing) {}

    Strand strand;
    std::vector<Found> found;
    std::vector<Word> signatures;  // Of those.
    bool has_ended_stage = false;
    bool has_swollen = false;
  };

  // What is to be reduced for a signature: a generator, or else a multiple of an element.
  struct Start {
    std::optional<size_t> generator;
    uint32_t element = 0;
  };

  // What belongs to one chunk of a loop.
  struct Hand {
    Hand(const SignedBasis& basis, const Packing& packing)
        : reader(basis), signature(packing.words()) {}

    Reader reader;
    std::vector<Word> signature;
    std::vector<Word> pairs;
    // Those that are for later stages.
    struct Later {
      Lane* lane;
      size_t place;
      Exponent stage;
    };
    std::array<std::vector<Later>, kStrandGroups> by_group;
  };

  Hand& HandOf(size_t chunk) {
    if (!hands_[chunk]) hands_[chunk] = std::make_unique<Hand>(basis_, packing_);
    return *hands_[chunk];
  }

  // Returns the number of hands that it took.
  template <typename Step>
  size_t ForEach(size_t count, const Step& step) {
    const Chunks chunks(count, count);
    hands_.resize(std::max(hands_.size(), chunks.size()));
    chunks.ForEach(context_, [&](size_t chunk, Context& inner) {
      Hand& hand = HandOf(chunk);
      for (size_t i = chunks.begin(chunk), end = chunks.end(chunk); i < end; ++i)
        step(i, hand, inner);
    });
    return chunks.size();
  }

  bool BeginStage() {
    stage_ = Strand::kNever;
    for (const Lane& lane : lanes_) stage_ = std::min(stage_, lane.strand.stage());
    if (stage_ == Strand::kNever) return false;
    for (Lane& lane : lanes_) {
      if (lane.strand.stage() == stage_) round_.push_back(&lane);
    }
    return true;
  }

  // Takes signatures into the hand until one needs an element. Nothing, at the end of the stage.
  std::optional<Start> Choose(Lane& lane, Hand& hand, Context& context) {
    Word* const signature = hand.signature.data();
    while (lane.strand.stage() == stage_) {
      if (const std::optional<size_t> generator = lane.strand.Pop(signature))
        return Start{generator};
      if (!lane.found.empty() &&
          packing_.Equal(signature, &lane.signatures.end()[-packing_.words()]))
        continue;
      if (const std::optional<uint32_t> element = hand.reader.ElementFor(signature, context))
        return Start{.element = *element};
    }
    return std::nullopt;
  }

  // One strand's part of a round. `remainder(start)` gives each element, as long as `goes_on()`.
  template <typename Remainder, typename GoesOn>
  void Advance(Lane& lane, Hand& hand, const Remainder& remainder, const GoesOn& goes_on,
               Context& context) {
    do {
      const std::optional<Start> start = Choose(lane, hand, context);
      lane.has_ended_stage = !start;
      if (!start) break;
      auto element = std::make_unique<const Polynomial>(remainder(*start));
      const Polynomial& g = *element;
      lane.found.push_back({std::move(element), stack_.IsLower(g)});
      lane.signatures.insert(lane.signatures.end(), hand.signature.begin(), hand.signature.end());
      // A throw from here would race the end of a budget on another thread.
      const size_t max_bits = graph_.max_coefficient_bits;
      lane.has_swollen = max_bits != 0 && g.CoefficientBits() > max_bits;
      if (lane.has_swollen) break;
      // Without stages, its pairs of any degree may be next.
      if (choice_.count() == 1) break;
      hand.reader.Note(g);
      if (lane.found.back().is_in_kernel) continue;
      // A pair within the stage has the multidegree of its element, and so its strand.
      hand.reader.AppendLevelPairs(g.monomial(0), hand.signature.data(), hand.pairs, context);
      PushPairs(hand, lane.strand);
    } while (goes_on());
    hand.reader.Forget();
  }

  void Compute(Lane& lane, Hand& hand, Context& context) {
    const Word* const signature = hand.signature.data();
    const auto remainder = [&](const Start& start) {
      return start.generator
                 ? hand.reader.Remainder(graph_.generators[*start.generator], signature, context)
                 : hand.reader.Remainder(start.element, signature, context);
    };
    const uint64_t end = context.spent() + kWorkInRound;
    Advance(
        lane, hand, remainder, [&] { return context.spent() < end; }, context);
  }

  void Write(ByteWriter& writer, const Lane& lane) const {
    writer.Number(lane.found.size());
    writer.Number(lane.has_ended_stage ? 1 : 0);
    for (const Found& found : lane.found) WritePacked(writer, *found.element);
  }

  // The signatures are chosen again. That work is in the record, and is not charged twice.
  void Read(ByteReader& reader, Lane& lane) {
    const size_t count = reader.Number();
    const bool ends_stage = reader.Number() != 0;
    if (!uncharged_) uncharged_.emplace();
    Advance(
        lane, HandOf(0), [&](const Start&) { return ReadPacked(reader, stack_.ring()); },
        [&] { return ends_stage || lane.found.size() < count; }, *uncharged_);
  }

  void TakeRound() {
    const uint64_t name = HashCombine(HashCombine(basis_.size(), stage_), round_.size());
    const auto compute = [&](size_t i, Hand& hand, Context& inner) {
      Compute(*round_[i], hand, inner);
    };
    journal_.Step(
        name, [&] { ForEach(round_.size(), compute); },
        [&](ByteWriter& writer) {
          for (const Lane* lane : round_) Write(writer, *lane);
        },
        [&](ByteReader& reader) {
          for (Lane* lane : round_) Read(reader, *lane);
        });
  }

  void AddFound() {
    for (Lane* lane : round_) {
      if (lane->has_swollen) throw CoefficientSwell();
      for (size_t i = 0; i < lane->found.size(); ++i) {
        auto& [g, is_in_kernel] = lane->found[i];
        (is_in_kernel ? kernel_ : unpaired_).push_back(basis_.size() + fresh_.size());
        fresh_.push_back(std::move(g));
        fresh_signatures_.push_back(is_in_kernel ? nullptr
                                                 : &lane->signatures[i * packing_.words()]);
      }
    }
    basis_.Add(fresh_, fresh_signatures_, context_);
    fresh_.clear();
    fresh_signatures_.clear();
    for (Lane* lane : round_) {
      lane->found.clear();
      lane->signatures.clear();
    }
    std::erase_if(round_, [](const Lane* lane) { return lane->has_ended_stage; });
  }

  // Those of the stage in hand.
  void PushPairs(Hand& hand, Strand& strand) const {
    for (size_t at = 0; at < hand.pairs.size(); at += packing_.words())
      strand.Push({stage_, &hand.pairs[at]});
    hand.pairs.clear();
  }

  // With several strands these are the pairs for later stages. They wait for the end of this one,
  // which gives threads more to share and the kernel more to rule out.
  void QueuePairs() {
    if (unpaired_.empty()) return;
    // The first elements of a run are few, and have a pair with nearly every known one.
    const size_t parts = basis_.size() - graph_.known.size() > kFirstElements
                             ? 1
                             : std::clamp<size_t>(basis_.size() / kElementsPerPart, 1,
                                                  kFirstElements / unpaired_.size());
    const auto find = [&](size_t i, Hand& hand, Context& inner) {
      size_t at = hand.pairs.size();
      hand.reader.AppendPairs(unpaired_[i / parts], i % parts, parts, hand.pairs, inner);
      for (; choice_.count() > 1 && at < hand.pairs.size(); at += packing_.words()) {
        const Exponent stage = choice_.StageOf(&hand.pairs[at]);
        if (stage == stage_) continue;
        Lane& lane = lanes_[choice_.Of(&hand.pairs[at])];
        hand.by_group[(&lane - lanes_.data()) * kStrandGroups / lanes_.size()].push_back(
            {&lane, at, stage});
      }
    };
    const size_t hands = ForEach(unpaired_.size() * parts, find);
    unpaired_.clear();
    if (choice_.count() == 1) {
      for (size_t i = 0; i < hands; ++i) PushPairs(*hands_[i], lanes_.front().strand);
      return;
    }
    Chunks(kStrandGroups, hands / 4).ForEachIndex(context_, [&](size_t group, Context&) {
      for (size_t i = 0; i < hands; ++i) {
        for (const auto& [lane, at, stage] : hands_[i]->by_group[group])
          lane->strand.Push({stage, &hands_[i]->pairs[at]});
        hands_[i]->by_group[group].clear();
      }
    });
    for (size_t i = 0; i < hands; ++i) hands_[i]->pairs.clear();
  }

  const Stack& stack_;
  const Packing& packing_;
  const BasisRequest& graph_;
  Context& context_;
  StrandChoice choice_;
  SignedBasis basis_;
  std::vector<std::unique_ptr<Hand>> hands_ = std::vector<std::unique_ptr<Hand>>(1);
  std::vector<Lane> lanes_;
  std::vector<Lane*> round_;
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
  const Chunks chunks(old.size(), old.size() / kItemsPerChunk);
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
