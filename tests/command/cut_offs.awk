# Writes the function of cut_offs.h from the tables that it is given.
BEGIN {
  print "#ifndef LASKER_TUNABLE\n#error Cut-offs can be changed only under --config=tuning\n#endif"
  print "#include \"tests/command/cut_offs.h\""
  for (i = 1; i < ARGC; ++i) print "#include \"" ARGV[i] "\""
  print "const std::vector<lasker::CutOff>& lasker::CutOffs() {"
  print "  static const std::vector<CutOff> all = {"
}
/^\/\/ Workload: / { workload = $3 }
/^LASKER_CUT_OFF / { printf "      {\"%s\", \"%s\", tuning::%s},\n", $3, workload, $3 }
END { print "  };\n  return all;\n}" }
