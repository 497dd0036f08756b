// One writer for each format.
#pragma once

#include <string>

#include "base/context.h"
#include "io/result.h"

namespace lasker::writing {

std::string WriteText(const Result& result, Context& context);
std::string WriteJson(Result result, Context& context);
std::string WriteSingular(const Result& result, Context& context);
std::string WriteMacaulay2(const Result& result, Context& context);
std::string WriteSage(const Result& result, Context& context);
std::string WriteOscar(const Result& result, Context& context);
std::string WriteLatex(const Result& result, Context& context);
std::string WriteDot(const Result& result, Context& context);

}  // namespace lasker::writing
