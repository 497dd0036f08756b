#include "groebner/signatures.h"

#include <algorithm>
#include <array>
#include <deque>
#include <numeric>

#include "base/chunks.h"
#include "base/saved/saved.h"
#include "groebner/basis.h"
#include "groebner/normal_form.h"
#include "groebner/signed_basis.h"
#include "groebner/stack.h"
#include "groebner/strands.h"
#include "poly/serialize.h"

namespace lasker {
namespace {

constexpr size_t kStrandsPerChunk = 3;
constexpr size_t kChoicesPerChunk = 8;
constexpr size_t kFirstElements = 64;
constexpr size_t kElementsPerPart = 512;
constexpr size_t kStrandGroups = 16;

// Signatures are taken in ascending order, and an image is reduced only by multiples of smaller
// signature. So an image that becomes zero leaves the next element of the kernel's basis. In one
// round, each strand gains an element.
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
        lanes_(choice_.count(), Lane{Strand(packing), std::vector<Word>(packing.words())}),
        journal_([&] { return HashBytes("signatures", KeyOf(graph) + packing.bits()); }, context) {
    context.Spend(100 + 4 * graph.known.size());
  }

  Polynomials Run(const Polynomials& sources) {
    const size_t words = packing_.words();
    std::vector<Word> signatures(sources.size() * words);
    const auto enter = [&](size_t i, Context&) {
      const std::vector<Word> lead =
          stack_.Lower(sources[i].LeadingMonomial()).MonomialsIn(packing_);
      std::ranges::copy(lead, &signatures[i * words]);
      return choice_.Of(lead.data());
    };
    const std::vector<size_t> strands = MakeInChunks(sources.size(), context_, enter);
    for (size_t i = 0; i < sources.size(); ++i)
      lanes_[strands[i]].strand.AddGenerator(i, &signatures[i * words]);
    while (BeginStage()) {
      for (Choose(); !round_.empty(); Choose()) {
        Reduce();
        AddRemainders();
        if (choice_.count() == 1) QueuePairs();
      }
      QueuePairs();
    }
    Polynomials kernel = MapInChunks(kernel_, context_, [&](uint32_t number, Context&) {
      return stack_.FromLower(basis_.element(number));
    });
    basis_.Clear(context_);
    if (choice_.count() > 1) ClearInChunks(lanes_, context_);
    return kernel;
  }

 private:
  using Reader = SignedBasis::Reader;

  // A strand, and its part in the round.
  struct Lane {
    Strand strand;
    std::vector<Word> signature;
    std::optional<size_t> generator;  // What is to be reduced: this, or a multiple of `element`.
    std::optional<uint32_t> element;  // Later the new one, unless that is in the kernel.
    std::optional<Polynomial> remainder;
  };

  // What belongs to one chunk of a loop.
  struct Hand {
    explicit Hand(const SignedBasis& basis) : reader(basis) {}

    Reader reader;
    std::vector<Word> pairs;
    // The strands of those that are for later stages, and their places.
    std::array<std::vector<std::pair<uint32_t, uint32_t>>, kStrandGroups> by_group;
  };

  // Returns the number of hands that it took.
  template <typename Step>
  size_t ForEach(size_t count, size_t per_chunk, const Step& step) {
    const Chunks chunks(count, count / per_chunk);
    while (hands_.size() < chunks.size()) hands_.emplace_back(basis_);
    chunks.ForEach(context_, [&](size_t chunk, Context& inner) {
      for (size_t i = chunks.begin(chunk), end = chunks.end(chunk); i < end; ++i)
        step(i, hands_[chunk], inner);
    });
    return chunks.size();
  }

  bool BeginStage() {
    for (Lane& lane : lanes_) {
      if (lane.strand.next() == nullptr) continue;
      const Exponent stage = choice_.StageOf(lane.strand.next());
      if (round_.empty() || stage < stage_) {
        round_.clear();
        stage_ = stage;
      }
      if (stage == stage_) round_.push_back(&lane);
    }
    return !round_.empty();
  }

  void Choose() {
    ForEach(round_.size(), kChoicesPerChunk, [&](size_t i, Hand& hand, Context& inner) {
      Lane* const lane = round_[i];
      // A pair within the stage has the multidegree of its element, and so its strand.
      if (lane->element && choice_.count() > 1) {
        hand.reader.AppendLevelPairs(*lane->element, hand.pairs, inner);
        PushPairs(hand, lane->strand);
      }
      lane->generator.reset();
      lane->element.reset();
      while (!lane->generator && !lane->element) {
        const Word* const next = lane->strand.next();
        if (next == nullptr || choice_.StageOf(next) > stage_) return;
        lane->generator = lane->strand.Pop(lane->signature.data());
        if (!lane->generator) lane->element = hand.reader.ElementFor(lane->signature.data(), inner);
      }
    });
    std::erase_if(round_, [](const Lane* lane) { return !lane->generator && !lane->element; });
  }

  void Reduce() {
    const auto reduce = [&](size_t i, Hand& hand, Context& inner) {
      Lane* const lane = round_[i];
      const Word* const signature = lane->signature.data();
      lane->remainder = lane->generator ? hand.reader.Remainder(graph_.generators[*lane->generator],
                                                                signature, inner)
                                        : hand.reader.Remainder(*lane->element, signature, inner);
    };
    Word name = 0;
    for (const Lane* lane : round_)
      name = std::accumulate(lane->signature.begin(), lane->signature.end(), name, HashCombine);
    journal_.Step(
        name, [&] { ForEach(round_.size(), kStrandsPerChunk, reduce); },
        [&](ByteWriter& writer) {
          for (const Lane* lane : round_) WritePacked(writer, *lane->remainder);
        },
        [&](ByteReader& reader) {
          for (Lane* lane : round_) lane->remainder = ReadPacked(reader, stack_.ring());
        });
  }

  void AddRemainders() {
    const size_t max_bits = graph_.max_coefficient_bits;
    for (Lane* lane : round_) {
      Polynomial& g = *lane->remainder;
      if (max_bits != 0 && g.CoefficientBits() > max_bits) throw CoefficientSwell();
      if (stack_.IsLower(g)) {
        kernel_.push_back(basis_.Add(std::move(g), nullptr));
        lane->element.reset();
      } else {
        lane->element = basis_.Add(std::move(g), lane->signature.data());
        unpaired_.push_back(*lane->element);
      }
    }
    basis_.CatchUp();
  }

  void PushPairs(Hand& hand, Strand& strand) {
    for (size_t at = 0; at < hand.pairs.size(); at += packing_.words())
      strand.Push(&hand.pairs[at]);
    hand.pairs.clear();
  }

  // With several strands these are the pairs for later stages. They wait for the end of this one,
  // which gives threads more to share and the kernel more to rule out.
  void QueuePairs() {
    // The first elements of a run are few, and have a pair with nearly every known one.
    const bool is_shared = choice_.count() > 1 && !unpaired_.empty() && basis_.size() - graph_.known.size() <= kFirstElements;
    const size_t parts = is_shared ? std::clamp<size_t>(basis_.size() / kElementsPerPart, 1, kFirstElements / unpaired_.size()) : 1;
    const auto find = [&](size_t i, Hand& hand, Context& inner) {
      size_t at = hand.pairs.size();
      hand.reader.AppendPairs(unpaired_[i / parts], i % parts, parts, hand.pairs, inner);
      if (choice_.count() == 1) return PushPairs(hand, lanes_.front().strand);
      for (; at < hand.pairs.size(); at += packing_.words()) {
        if (choice_.StageOf(&hand.pairs[at]) == stage_) continue;
        const size_t strand = choice_.Of(&hand.pairs[at]);
        hand.by_group[strand % kStrandGroups].emplace_back(strand, at);
      }
    };
    const size_t hands = ForEach(unpaired_.size() * parts, 1, find);
    unpaired_.clear();
    if (choice_.count() == 1) return;
    Chunks(kStrandGroups, hands / 4).ForEachIndex(context_, [&](size_t group, Context&) {
      for (size_t i = 0; i < hands; ++i) {
        for (const auto& [strand, at] : hands_[i].by_group[group])
          lanes_[strand].strand.Push(&hands_[i].pairs[at]);
        hands_[i].by_group[group].clear();
      }
    });
    for (size_t i = 0; i < hands; ++i) hands_[i].pairs.clear();
  }

  const Stack& stack_;
  const Packing& packing_;
  const BasisRequest& graph_;
  Context& context_;
  StrandChoice choice_;
  SignedBasis basis_;
  std::deque<Hand> hands_;
  std::vector<Lane> lanes_;
  std::vector<Lane*> round_;
  std::vector<uint32_t> unpaired_;
  Exponent stage_ = 0;
  std::vector<uint32_t> kernel_;  // By their numbers.
  Journal journal_;
};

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
    const size_t old = base.basis.size();
    const auto element = [&](size_t i, Context&) {
      return i < old ? Polynomial(base.basis[i]) : std::move(kernel[i - old]);
    };
    Polynomials basis = MakeInChunks(old + kernel.size(), context, element);
    if (kernel.empty()) return basis;
    return ReduceBasis(std::move(basis), context);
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
