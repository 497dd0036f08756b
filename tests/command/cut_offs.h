// The entries of all tables of cut-offs. It needs a build with --config=tuning.
#pragma once

#include <algorithm>
#include <functional>
#include <string>
#include <vector>

namespace lasker {

struct CutOff {
  template <typename Number>
  CutOff(std::string its_name, std::string its_workload, Number& value)
      : name(std::move(its_name)),
        workload(std::move(its_workload)),
        scale([&value, usual = static_cast<double>(value)](double factor) {
          value = static_cast<Number>(std::max(usual * factor, 1.0));
        }) {}

  std::string name;
  std::string workload;
  // Sets it to a multiple of its usual value. Nothing may be running.
  std::function<void(double)> scale;
};

// Written from the tables by cut_offs.awk.
const std::vector<CutOff>& CutOffs();

}  // namespace lasker
