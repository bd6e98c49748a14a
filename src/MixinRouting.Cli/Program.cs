using System.Globalization;
using MixinRouting.Cli;
using MixinRouting.Cli.Output;

// Scripts read the output, so it must not depend on the user's culture.
CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.InvariantCulture;
using var interruption = new Interruption();
return Tool.Run(args, Terminal.OfProcess(), interruption.Token);
