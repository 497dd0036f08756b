#include "tests/command/draw.h"

#include <algorithm>
#include <map>

#include "decomp/all_routes.h"
#include "io/strings.h"

namespace lasker {
namespace {

// Polynomials are text, in which each variable is one letter. The parameter is t, and the root a.
class Drawer {
 public:
  explicit Drawer(Random& random) : random_(random) {}

  DrawnCase Draw() {
    drawn_.command = OneOf({"decompose", "decompose", "assprimes", "minprimes", "radical"});
    DrawField();
    DrawSymmetry();
    DrawModules();
    const bool has_relations = OneIn(4);
    if (has_relations) Add(drawn_.input, "--modulo", Join(Closed({Product(2)}), ","));
    if (OneIn(6)) Add(drawn_.input, "--order", OneOf({"lp", "Dp"}));
    Add(drawn_.run, "--seed", std::to_string(random_.Below(100)));
    Add(drawn_.run, "--threads", OneOf({"1", "1", "2"}));
    if (OneIn(3)) Add(drawn_.run, "--without", SomeRoutes());
    if (drawn_.command == "radical") return drawn_;
    if (OneIn(3)) Add(drawn_.filters, "--nonzero", OneIn(3) ? Factor() + ',' + Factor() : Factor());
    if (OneIn(5)) Add(drawn_.filters, "--min-dimension", OneOf({"1", "2"}));
    if (drawn_.command == "decompose" && OneIn(6))
      drawn_.algorithm = OneOf({"syci", "syc", "noro", "sy", "ehv"});
    drawn_.orbits = !has_parameter_ && !has_root_ && !has_relations && OneIn(2);
    drawn_.absolute = !has_parameter_ && OneIn(5);
    return drawn_;
  }

 private:
  bool OneIn(uint64_t count) { return random_.Below(count) == 0; }
  std::string OneOf(const Words& words) { return words[random_.Below(words.size())]; }
  static void Add(Words& words, const std::string& flag, const std::string& value) {
    words.insert(words.end(), {flag, value});
  }

  std::string SomeRoutes() {
    const std::vector<Route> all = AllRoutes();
    Words names(1 + random_.Below(all.size()));
    for (std::string& name : names) name = all[random_.Below(all.size())].name;
    return Join(names, ",");
  }

  void DrawField() {
    variables_ = {"x", "y", "z", "w"};
    variables_.resize(OneIn(5) ? 4 : 2 + random_.Below(2));
    const std::string characteristic = OneOf({"0", "0", "0", "2", "3", "7", "32003"});
    has_parameter_ = OneIn(3);
    has_root_ = OneIn(3);
    Add(drawn_.input, "--char", characteristic);
    Add(drawn_.input, "--vars",
        Join(variables_, ",") + (has_parameter_ ? ",t" : "") + (has_root_ ? ",a" : ""));
    if (has_parameter_) Add(drawn_.input, "--parameters", "t");
    if (has_root_) {
      const std::string constant = characteristic == "2" ? "a^2+a+1" : "a^2+1";
      Add(drawn_.input, "--minpoly", has_parameter_ && OneIn(4) ? "a^2-t" : constant);
    }
    // Input that is free of the root takes routes of its own.
    if (has_root_ && OneIn(2)) scalars_.emplace_back("a");
    if (has_parameter_) scalars_.insert(scalars_.end(), {"t", "(t+1)"});
  }

  // A cycle of two or three variables, which may negate any.
  void DrawSymmetry() {
    if (OneIn(2)) return;
    const bool negates = OneIn(3);
    images_ = {{'x', negates ? "(-y)" : "y"}, {'y', negates ? "(-x)" : "x"}};
    order_ = 2;
    if (OneIn(2)) images_['z'] = "(-z)";
    if (variables_.size() > 2 && OneIn(4)) {
      images_ = {{'x', negates ? "(-y)" : "y"}, {'y', negates ? "(-z)" : "z"}, {'z', "x"}};
      order_ = 3;
      return;
    }
    if (OneIn(2)) images_['w'] = "(-w)";
    if (OneIn(2)) images_['t'] = "(-t)";
    if (OneIn(4)) images_['a'] = "(-a)";
  }

  Words Closed(Words elements) const {
    const size_t count = elements.size();
    for (size_t i = 0; elements.size() < order_ * count; ++i) {
      std::string image;
      for (const char c : elements[i])
        image += images_.contains(c) ? images_.at(c) : std::string(1, c);
      elements.push_back(std::move(image));
    }
    return elements;
  }

  // Factors come again, so that components meet and filters bite.
  std::string Factor() {
    if (!factors_.empty() && OneIn(3)) return OneOf(factors_);
    const std::string u = OneOf(variables_);
    const std::string v = OneOf(variables_);
    const std::string c = OneOf(scalars_);
    const std::string sum =
        OneOf({u, u, u, u + '-' + c, u + '+' + c, u + '+' + c + '*' + v, u + "^2+" + c,
               u + "^2+" + v + "^2", u + '*' + v + '-' + c, u + "^2-" + c + '*' + v});
    return factors_.emplace_back('(' + sum + ')');
  }

  std::string Product(uint64_t most) {
    Words factors(1 + random_.Below(most));
    for (std::string& factor : factors) factor = Factor();
    if (OneIn(3)) factors[0] += "^2";
    return Join(factors, "*");
  }

  // With an ambient module, the generators are multiples of its own.
  void DrawModules() {
    const size_t rank = OneIn(5) ? 2 : 1;
    const bool has_ambient = OneIn(rank == 1 ? 10 : 3);
    const auto entries = [&](uint64_t most) {
      Words vector(rank);
      for (std::string& entry : vector) entry = rank > 1 && OneIn(3) ? "0" : Product(most);
      return vector;
    };
    const auto text = [&](const Words& vector) {
      return rank == 1 ? vector[0] : '[' + Join(vector, ",") + ']';
    };
    const std::vector<Words> ambient = {entries(1), entries(1)};
    Words generators(order_ == 1 ? 2 + random_.Below(2) : 1 + random_.Below(4 - order_));
    if (OneIn(12)) generators.resize(1);
    for (std::string& generator : generators) {
      Words vector = has_ambient ? ambient[random_.Below(2)] : entries(rank == 1 ? 3 : 1);
      const std::string scalar = has_ambient ? '*' + Product(2) : "";
      for (std::string& entry : vector) entry += scalar;
      generator = text(vector);
    }
    Add(drawn_.input, "-e", '{' + Join(Closed(generators), ",") + '}');
    if (has_ambient)
      Add(drawn_.input, "--ambient",
          '{' + Join(Closed({text(ambient[0]), text(ambient[1])}), ",") + '}');
  }

  Random& random_;
  DrawnCase drawn_;
  Words variables_;
  bool has_parameter_ = false;
  bool has_root_ = false;
  Words scalars_ = {"1", "1", "2"};
  std::map<char, std::string> images_;
  size_t order_ = 1;  // Of the symmetry that these give.
  Words factors_;
};

}  // namespace

DrawnCase DrawCase(Random& random) { return Drawer(random).Draw(); }

}  // namespace lasker
