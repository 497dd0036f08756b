// The extension lasker._core. Its interface is described in ../lasker/_core.pyi.
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include "bridges/python/core/gmp_memory.h"
#include "bridges/python/core/run.h"
#include "cli/failure.h"
#include "decomp/all_routes.h"

namespace py = pybind11;

namespace lasker::python {
namespace {

// Large numbers cross in base 16, which takes linear time and is not subject to Python's limit on
// decimal digits.
Integer IntegerOf(py::handle number) {
  int overflow = 0;
  const int64_t small = PyLong_AsLongLongAndOverflow(number.ptr(), &overflow);
  if (PyErr_Occurred() != nullptr) throw py::error_already_set();
  if (overflow == 0) return small;
  const auto digits = number.attr("__format__")("x").cast<std::string>();
  mpz_t value;
  mpz_init_set_str(value, digits.c_str(), 16);
  Integer large = Integer::FromMpz(value);
  mpz_clear(value);
  return large;
}

py::object ToPython(const Integer& number) {
  if (number.is_small()) return py::int_(number.small());
  std::string digits(number.bits() / 4 + 3, '\0');
  mpz_get_str(digits.data(), 16, Integer::View(number));
  PyObject* const large = PyLong_FromString(digits.c_str(), nullptr, 16);
  if (large == nullptr) throw py::error_already_set();
  return py::reinterpret_steal<py::object>(large);
}

Terms TermsOf(py::handle polynomial) {
  Terms terms;
  for (const auto [exponents, coefficient] : polynomial.cast<py::dict>()) {
    terms.coefficients.push_back(IntegerOf(coefficient));
    for (const py::handle exponent : exponents) {
      const Integer power = IntegerOf(exponent);
      if (power < 0 || power > InputLimits().exponent)
        throw InputError("the exponent " + power.ToString() + " is not between 0 and 2^31");
      terms.exponents.push_back(power.small());
    }
  }
  return terms;
}

py::dict ToPython(const Terms& terms) {
  py::dict polynomial;
  const size_t width = terms.exponents.size() / terms.coefficients.size();
  for (size_t i = 0; i < terms.coefficients.size(); ++i) {
    const py::tuple exponents(width);
    for (size_t k = 0; k < width; ++k) exponents[k] = terms.exponents[i * width + k];
    polynomial[exponents] = ToPython(terms.coefficients[i]);
  }
  return polynomial;
}

Element ElementOf(py::handle handle) {
  const auto pair = handle.cast<py::tuple>();
  Element element = {.denominator = TermsOf(pair[1])};
  for (const py::handle entry : pair[0]) element.entries.push_back(TermsOf(entry));
  return element;
}

// Makes of a Result what json.loads makes of its JSON, with terms in place of text.
class ResultConverter {
 public:
  explicit ResultConverter(const Result& result)
      : result_(result),
        variable_count_(result.algebra ? result.algebra->variable_count()
                                       : result.ring.variable_count()) {}

  py::dict Convert() {
    py::dict record = Fields(result_.fields);
    record["rank"] = result_.rank;
    record["certified"] = result_.certified && result_.complete;
    if (!result_.nonzero.empty()) record["nonzero"] = Value(Object{.elements = result_.nonzero});
    record["min_dimension"] = result_.min_dimension;
    if (result_.table) {
      py::list rows;
      for (size_t i = 0; i < result_.table->rows.size(); ++i)
        rows.append(Fields(result_.table->rows[i]));
      record[py::str(result_.table->row_name + "s")] = rows;
    }
    return record;
  }

 private:
  py::dict Fields(const Record& fields) {
    py::dict record;
    for (const Field& field : fields) {
      record[py::str(field.key)] =
          std::visit([this](const auto& value) { return this->Value(value); }, field.value);
    }
    return record;
  }

  static py::object Value(bool flag) { return py::bool_(flag); }
  static py::object Value(const Integer& number) { return ToPython(number); }
  static py::object Value(const std::string& text) { return py::str(text); }

  py::object Value(const Object& object) {
    py::list elements;
    for (size_t i = 0; i < object.elements.size(); ++i)
      elements.append(Entries(object.At(i), object.rank));
    py::object value = object.is_element ? py::object(elements[0]) : elements;
    if (!object.algebra) return value;
    const Polynomial& minimal = object.algebra->minimal_polynomials().back();
    py::dict conjugate;
    conjugate["conjugates"] = minimal.Degree(object.algebra->roots().back());
    conjugate["minpoly"] = Entries(rings::Fraction(minimal), 1);
    conjugate[object.is_element ? "factor" : "prime"] = value;
    return conjugate;
  }

  py::list Entries(const rings::Fraction& f, int rank) {
    if (PyErr_CheckSignals() != 0) throw py::error_already_set();
    py::list entries;
    for (const Entry& entry : ToTerms(f, variable_count_, rank, context_)) {
      py::list summands;
      for (const auto& [numerator, denominator] : entry)
        summands.append(py::make_tuple(ToPython(numerator), ToPython(denominator)));
      entries.append(summands);
    }
    return entries;
  }

  const Result& result_;
  const int variable_count_;
  Context context_;
};

py::object ToPython(const Run::Answer& answer) {
  if (const auto* json = std::get_if<std::string>(&answer)) return py::str(*json);
  return ResultConverter(std::get<Result>(answer)).Convert();
}

// A message may quote input or a path that is not UTF-8.
void Raise(PyObject* type, std::string_view message) {
  const auto text = py::reinterpret_steal<py::object>(
      PyUnicode_DecodeUTF8(message.data(), static_cast<Py_ssize_t>(message.size()), "replace"));
  PyErr_SetObject(type, text.ptr());
}

PyObject* TypeOf(const cli::Failure& failure) {
  if (failure.status == cli::kExitBadInput) return PyExc_ValueError;
  const std::string& cause = failure.message;
  if (cause.starts_with("the time limit")) return PyExc_TimeoutError;
  if (cause.starts_with("the memory limit") || cause.starts_with("out of memory"))
    return PyExc_MemoryError;
  return PyExc_RuntimeError;
}

// pybind11 would make a ValueError or an IndexError of some standard exceptions, which here are
// internal errors. Its own are left to it.
void TranslateError(std::exception_ptr exception) {  // NOLINT(performance-unnecessary-value-param)
  try {
    std::rethrow_exception(exception);
  } catch (const py::error_already_set&) {
    throw;
  } catch (const py::builtin_exception&) {
    throw;
  } catch (...) {
    const cli::Failure failure = cli::Classify(exception);
    Raise(TypeOf(failure), failure.message);
  }
}

Request NewRequest(const std::string& command, const py::dict& settings) {
  Request request;
  cli::Arguments& arguments = request.arguments;
  const auto take = [&]<typename Value>(const char* key, Value& place) {
    if (settings.contains(key)) place = settings[key].cast<Value>();
  };
  arguments.command = &cli::FindCommand(command);
  arguments.options.threads = 0;
  take("variables", arguments.read.variables);
  take("characteristic", arguments.read.characteristic);
  take("parameters", arguments.read.parameters);
  take("order", arguments.read.order);
  if (settings.contains("plain")) arguments.read.format = InputFormat::kPlain;
  take("algorithm", arguments.algorithm);
  take("localization", arguments.localization);
  take("min_dimension", arguments.min_dimension);
  take("symmetry", arguments.use_symmetry);
  take("orbits", arguments.orbits);
  take("minimal_generators", arguments.minimal_generators);
  take("absolute", arguments.absolute);
  take("specialization", arguments.specialization);
  take("result_of", arguments.claimed_command);
  take("explain", arguments.options.explain);
  take("without", arguments.options.without);
  CheckRouteNames(arguments.options.without);
  std::map<int, std::tuple<int64_t, std::string, std::string, std::string>> conjugates;
  take("conjugates", conjugates);
  for (const auto& [number, texts] : conjugates) {
    const auto& [count, root, minpoly, prime] = texts;
    request.conjugates[number] = {count, root, minpoly, prime};
  }
  take("threads", arguments.options.threads);
  take("seed", arguments.options.seed);
  take("verify", arguments.options.verify);
  take("time_limit", arguments.options.time_limit);
  take("memory_limit", arguments.options.memory_limit);
  take("checkpoint", arguments.checkpoint);
  if (settings.contains("declaration")) {
    const auto parts = settings["declaration"].cast<py::tuple>();
    using Names = std::vector<std::string>;
    request.declaration = {parts[0].cast<uint64_t>(), parts[1].cast<Names>(),
                           parts[2].cast<Names>()};
    for (const auto [symbol, minimal] : parts[3].cast<py::dict>())
      request.declaration->roots.emplace_back(symbol.cast<int>(), ElementOf(minimal));
  }
  return request;
}

std::unique_ptr<Run> Start(const std::string& command, const py::dict& settings,
                           const py::dict& operands) {
  GuardGmp();
  const GmpScope scope;
  Request request = NewRequest(command, settings);
  for (const auto [name, value] : operands) {
    Operand& operand = request.operands.emplace_back(Operand{name.cast<std::string>()});
    if (py::isinstance<py::bytes>(value)) {
      operand.value = value.cast<std::string>();
    } else {
      auto& elements = operand.value.emplace<std::vector<Element>>();
      for (const py::handle element : value) elements.push_back(ElementOf(element));
    }
  }
  return std::make_unique<Run>(std::move(request));
}

// Not gil_scoped_release: at exit, Python ends a daemon thread by unwinding it from where it takes
// the GIL back, and unwinding out of a destructor aborts the process.
template <typename Wait>
bool WithoutGil(const Wait& wait) {
  PyThreadState* const state = PyEval_SaveThread();
  const bool result = wait();
  PyEval_RestoreThread(state);
  return result;
}

}  // namespace

PYBIND11_MODULE(_core, module) {
  module.attr("__version__") = LASKER_VERSION;
  py::register_local_exception_translator(TranslateError);
  py::class_<Run>(module, "Run")
      .def(py::init(&Start))
      .def("wait", [](const Run& run,
                      double seconds) { return WithoutGil([&] { return run.Wait(seconds); }); })
      .def("stop",
           [](const Run& run) {
             WithoutGil([&] {
               run.Stop();
               return true;
             });
           })
      .def("progress",
           [](const Run& run) {
             return py::make_tuple(run.seconds(), run.stage(), run.found(), run.ProgressLine());
           })
      .def(
          "answer", [](const Run& run) { return ToPython(run.answer()); },
          py::call_guard<GmpScope>())
      .def(
          "findings",
          [](Run& run) -> py::object {
            const std::optional<Run::Answer> found = run.Findings();
            return found ? ToPython(*found) : py::none();
          },
          py::call_guard<GmpScope>())
      .def("notices", &Run::notices)
      .def("explanation", &Run::explanation);
}

}  // namespace lasker::python
