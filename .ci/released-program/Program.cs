using MixinRouting;
using ReleasedProgram;

// A program that uses release 1.0.0 as its manual says, and throws at a wrong answer. It stands for users' programs, so a
// change to the library must never be answered by a change here. The first run saves files in the folder; later runs load them.
string folder = args[0];

Compositions.CheckPlain();
Compositions.CheckIndexed();
Compositions.CheckTurnRules();
OwnCode.CheckAspects();
OwnCode.CheckAssignments();
OwnCode.CheckOpenSearch();
OwnCode.CheckGraph();
Queries.CheckTrees();
Queries.CheckSeveralEndpoints();
Queries.CheckPool();
Queries.CheckIndexesAlone();
Queries.CheckPathsAndCenters();
Files.CheckSavedIndexes(folder);
Files.CheckDimacs(folder);
Verification.Check();

Console.WriteLine($"right on {typeof(Graph).Assembly.GetName().Version!.ToString(3)}");
