// All the monomials that some can be rewritten into.
#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <vector>

#include "base/chunks.h"
#include "decomp/problem/tuning.h"
#include "groebner/core/divisors.h"

namespace lasker::rewriting {

// The hash of a product is the sum of the hashes.
struct Monomial {
  std::vector<Word> words;
  uint64_t hash = 0;
};

// Monomials in the order of their arrival. They are told apart by their hashes alone: a collision
// can only spoil a guess.
class Seen {
 public:
  explicit Seen(size_t words) : words_(words) {}

  size_t size() const { return hashes_.size(); }
  const Word* monomial(size_t number) const { return monomials_.data() + number * words_; }
  uint64_t hash(size_t number) const { return hashes_[number]; }

  bool Has(uint64_t hash) const { return table_[PlaceOf(hash)] != 0; }
  // Where to write the monomial, if it is new. Otherwise null.
  Word* Insert(uint64_t hash) {
    uint64_t& slot = table_[PlaceOf(hash)];
    if (slot != 0) return nullptr;
    slot = hash | 1;
    hashes_.push_back(hash);
    if (3 * size() > table_.size()) Grow();
    return &monomials_[(size() - 1) * words_];
  }
  bool Insert(const Monomial& m) {
    Word* const place = Insert(m.hash);
    if (place != nullptr) std::ranges::copy(m.words, place);
    return place != nullptr;
  }

 private:
  size_t PlaceOf(uint64_t hash) const {
    size_t i = hash >> shift_;
    while (table_[i] != 0 && table_[i] != (hash | 1)) i = (i + 1) & (table_.size() - 1);
    return i;
  }
  void Grow() {
    table_.assign(2 * table_.size(), 0);
    --shift_;
    monomials_.resize(table_.size() / 2 * words_);
    for (const uint64_t hash : hashes_) table_[PlaceOf(hash)] = hash | 1;
  }

  size_t words_;
  int shift_ = 58;
  std::vector<uint64_t> table_ = std::vector<uint64_t>(64);
  std::vector<uint64_t> hashes_;
  std::vector<Word> monomials_ = std::vector<Word>(32 * words_);
};

// Replacements of one monomial by another, within any multiple of it.
class Rules {
 public:
  explicit Rules(const Packing& packing) : packing_(packing), from_(packing) {}

  size_t size() const { return to_.size(); }
  void Add(const Monomial& from, const Monomial& to) {
    from_.Add(from.words.data());
    to_.push_back({to.words, to.hash - from.hash});
  }

  // Adds to `seen` all that its monomials lead to. False, if there are more than `limit`, or if it
  // stopped at the hash `goal`.
  bool Close(Seen& seen, size_t limit, Context& context, std::optional<uint64_t> goal = {}) const {
    std::vector<Word> current(packing_.words());
    for (size_t next = 0; next < seen.size(); ++next) {
      if (seen.size() > limit || (goal && seen.Has(*goal))) return false;
      std::copy_n(seen.monomial(next), current.size(), current.begin());
      const uint64_t hash = seen.hash(next);
      context.Spend(20 + size() / 64);
      from_.AnyDivisor(current.data(), 0, [&](uint32_t number) {
        if (Word* const image = seen.Insert(hash + to_[number].hash))
          Apply(number, current.data(), image);
        return false;
      });
    }
    return true;
  }

  // The same on threads. The monomials are dealt to parts by their hashes, and in each round every
  // part first lists the moves from its new monomials, and then takes those that lead to it.
  std::optional<std::vector<Seen>> CloseInParts(const Seen& start, size_t limit,
                                                Context& context) const {
    const size_t words = packing_.words();
    std::vector<Seen> parts(kParts, Seen(words));
    for (size_t i = 0; i < start.size(); ++i)
      std::copy_n(start.monomial(i), words, parts[PartOf(start.hash(i))].Insert(start.hash(i)));
    std::vector<Moves> moves(kParts);
    for (size_t total = start.size(), done = 0; done < total;) {
      if (total > limit) return std::nullopt;
      const Chunks chunks(kParts, (total - done) / tuning::kElementsPerChunk);
      chunks.ForEachIndex(context,
                          [&](size_t i, Context& inner) { List(parts, i, moves[i], inner); });
      chunks.ForEachIndex(context, [&](size_t i, Context&) {
        for (const Moves& from : moves) {
          for (const auto& [hash, source, rule] : from.to_part[i]) {
            if (Word* const image = parts[i].Insert(hash))
              Apply(rule, &from.sources[source * words], image);
          }
        }
      });
      total = done = 0;
      for (size_t i = 0; i < kParts; ++i) {
        total += parts[i].size();
        done += moves[i].done;
      }
    }
    return parts;
  }

 private:
  static constexpr size_t kParts = 64;

  // From the monomials of one part, in one round.
  struct Moves {
    struct Move {
      uint64_t hash;  // Of the image.
      uint32_t source;
      uint32_t rule;
    };

    size_t done = 0;  // The monomials of the part that have had their round.
    std::vector<Word> sources;
    std::array<std::vector<Move>, kParts> to_part;
  };

  // The top bits are for the place within it.
  static size_t PartOf(uint64_t hash) { return (hash >> 8) % kParts; }

  void List(const std::vector<Seen>& parts, size_t index, Moves& moves, Context& context) const {
    const Seen& part = parts[index];
    const size_t first = moves.done;
    moves.done = std::min(first + tuning::kItemsPerChunk, part.size());
    moves.sources.assign(part.monomial(first), part.monomial(moves.done));
    for (auto& list : moves.to_part) list.clear();
    for (uint32_t source = 0; first + source < moves.done; ++source) {
      context.Spend(20 + size() / 64);
      from_.AnyDivisor(part.monomial(first + source), 0, [&](uint32_t rule) {
        const uint64_t hash = part.hash(first + source) + to_[rule].hash;
        if (!parts[PartOf(hash)].Has(hash))
          moves.to_part[PartOf(hash)].push_back({hash, source, rule});
        return false;
      });
    }
  }

  void Apply(uint32_t rule, const Word* m, Word* image) const {
    packing_.Divide(m, from_.monomial(rule), image);
    if (!packing_.Multiply(image, to_[rule].words.data(), image)) throw PackingOverflow();
  }

  const Packing& packing_;
  DivisorIndex from_;
  std::vector<Monomial> to_;  // Each with what the rule adds to a hash.
};

}  // namespace lasker::rewriting
