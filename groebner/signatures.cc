#include "groebner/signatures.h"

#include <algorithm>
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
        basis_(stack.ring(), packing, graph.known),
        lanes_(choice_.count(), Lane{Strand(packing), std::vector<Word>(packing.words())}),
        journal_([&] { return HashBytes("signatures", KeyOf(graph) + packing.bits()); }, context) {
    context.Spend(100 + 4 * graph.known.size());
  }

  Polynomials Run(const Polynomials& sources) {
    const auto signatures = MapInChunks(sources, context_, [&](const Polynomial& f, Context&) {
      return f.LeadingMonomial().MonomialsIn(packing_);
    });
    for (size_t i = 0; i < signatures.size(); ++i)
      lanes_[choice_.Of(signatures[i].data())].strand.AddGenerator(i, signatures[i].data());
    while (BeginStage()) {
      for (Choose(); !round_.empty(); Choose()) {
        Reduce();
        AddRemainders();
        QueuePairs();
      }
    }
    return std::move(kernel_);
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
    std::vector<Word> pairs;
    std::vector<size_t> pair_strands;
  };

  template <typename Step>
  void ForEachLane(const Step& step) {
    const Chunks chunks(round_.size(), round_.size() / kStrandsPerChunk);
    while (readers_.size() < chunks.size()) readers_.emplace_back(basis_);
    chunks.ForEach(context_, [&](size_t chunk, Context& inner) {
      for (size_t i = chunks.begin(chunk), end = chunks.end(chunk); i < end; ++i)
        step(*round_[i], readers_[chunk], inner);
    });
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
    ForEachLane([&](Lane& lane, Reader& reader, Context& inner) {
      lane.generator.reset();
      lane.element.reset();
      while (!lane.generator && !lane.element) {
        const Word* const next = lane.strand.next();
        if (next == nullptr || choice_.StageOf(next) > stage_) return;
        lane.generator = lane.strand.Pop(lane.signature.data());
        if (!lane.generator) lane.element = reader.ElementFor(lane.signature.data(), inner);
      }
    });
    std::erase_if(round_, [](const Lane* lane) { return !lane->generator && !lane->element; });
  }

  void Reduce() {
    const auto reduce = [&](Lane& lane, Reader& reader, Context& inner) {
      const Word* const signature = lane.signature.data();
      lane.remainder = lane.generator
                           ? reader.Remainder(graph_.generators[*lane.generator], signature, inner)
                           : reader.Remainder(*lane.element, signature, inner);
    };
    Word name = 0;
    for (const Lane* lane : round_)
      name = std::accumulate(lane->signature.begin(), lane->signature.end(), name, HashCombine);
    journal_.Step(
        name, [&] { ForEachLane(reduce); },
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
        kernel_.push_back(g);
        basis_.Add(std::move(g), nullptr);
        lane->element.reset();
      } else {
        lane->element = basis_.Add(std::move(g), lane->signature.data());
      }
    }
  }

  // A pair within the stage has the multidegree of its element, so it goes to a strand in hand.
  void QueuePairs() {
    const size_t words = packing_.words();
    ForEachLane([&](Lane& lane, Reader& reader, Context& inner) {
      lane.pairs.clear();
      lane.pair_strands.clear();
      if (lane.element) reader.AppendPairs(*lane.element, lane.pairs, inner);
      for (size_t at = 0; at < lane.pairs.size(); at += words)
        lane.pair_strands.push_back(choice_.Of(&lane.pairs[at]));
    });
    for (const Lane* lane : round_) {
      for (size_t i = 0; i < lane->pair_strands.size(); ++i)
        lanes_[lane->pair_strands[i]].strand.Push(&lane->pairs[i * words]);
    }
  }

  const Stack& stack_;
  const Packing& packing_;
  const BasisRequest& graph_;
  Context& context_;
  StrandChoice choice_;
  SignedBasis basis_;
  std::deque<Reader> readers_;  // One for each chunk.
  std::vector<Lane> lanes_;
  std::vector<Lane*> round_;
  Exponent stage_ = 0;
  Polynomials kernel_;
  Journal journal_;
};

}  // namespace

Polynomials KernelBySignatures(const Polynomials& sources, const BasisView& base,
                               const Polynomials& images, const BasisView& target, Context& context,
                               size_t max_bits) {
  context.Count("kernels by signatures");
  const Stack stack(base.ring, target.rank, base.rank);
  const auto upper = [&](const Polynomial& f, Context&) { return stack.Upper(f); };
  const auto lower = [&](const Polynomial& f, Context&) { return stack.Lower(f); };
  const Polynomials lowered = MapInChunks(sources, context, lower);
  const auto generator = [&](const Polynomial& image, Context&) {
    return stack.Upper(image) + lowered[&image - images.data()];
  };
  BasisRequest graph = {.ring = stack.ring(),
                        .generators = MapInChunks(images, context, generator),
                        .known = MapInChunks(target.basis, context, upper),
                        .max_coefficient_bits = max_bits};
  std::ranges::move(MapInChunks(base.basis, context, lower), std::back_inserter(graph.known));
  const bool has_stages = base.rank == 1 && target.rank == 1 && base.ring.order().refines_degree();
  const auto run = [&](const Packing& packing) {
    StrandChoice choice = has_stages ? StrandChoice(graph, packing, context) : StrandChoice();
    if (choice.count() > 1) context.Count("kernels in strands");
    return SignatureRun(stack, packing, graph, std::move(choice), context).Run(lowered);
  };
  const auto compute = [&] {
    const int bits = std::max(PackingBits(graph.known), PackingBits(graph.generators));
    Polynomials kernel =
        MapInChunks(WithWideningPacking(stack.ring(), bits, run), context,
                    [&](const Polynomial& g, Context&) { return stack.FromLower(g); });
    if (kernel.empty()) return base.basis;
    kernel.insert(kernel.begin(), base.basis.begin(), base.basis.end());
    return ReduceBasis(std::move(kernel), context);
  };
  return Remember(
      [&] { return HashCombine(HashCombine(KeyOf(graph), KeyOf(base.ring)), target.rank); },
      compute, [](ByteWriter& writer, const Polynomials& kernel) { WritePacked(writer, kernel); },
      [&](ByteReader& reader) { return ReadPackedList(reader, base.ring); }, context);
}

}  // namespace lasker
