using System.Globalization;
using MixinRouting.Benchmarks;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
var suites = typeof(ISuite).Assembly.GetTypes()
    .Where(type => type.IsClass && type.IsAssignableTo(typeof(ISuite)))
    .Select(type => (ISuite)Activator.CreateInstance(type)!)
    .OrderBy(suite => suite.Name, StringComparer.Ordinal)
    .ToList();

if (args.Length == 0 || suites.Find(suite => suite.Name == args[0]) is not { } chosen)
{
    Console.Error.WriteLine("Usage: dotnet run -c Release --project benchmarks/MixinRouting.Benchmarks -- SUITE [ARGUMENTS]");
    suites.ForEach(suite => Console.Error.WriteLine($"  {suite.Name,-24}{suite.Description}"));
    return 2;
}

try
{
    chosen.Run(args[1..]);
    return 0;
}
catch (BenchmarkException error)
{
    Console.Error.WriteLine(error.Message);
    return 1;
}
