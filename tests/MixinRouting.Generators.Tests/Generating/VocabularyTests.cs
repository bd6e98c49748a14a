using MixinRouting.Generators.Model;

namespace MixinRouting.Generators.Tests.Generating;

public class VocabularyTests
{
    [Theory]
    [InlineData(typeof(MixinRouting.Effects), typeof(Model.Effects))]
    [InlineData(typeof(MixinRouting.Assumptions), typeof(Model.Assumptions))]
    [InlineData(typeof(MixinRouting.GraphLevel), typeof(Model.GraphLevel))]
    [InlineData(typeof(MixinRouting.IndexWeights), typeof(Model.IndexWeights))]
    public void The_generator_s_enums_equal_the_library_s(Type library, Type generator)
    {
        static IEnumerable<(string, int)> Members(Type type) =>
            Enum.GetNames(type).Zip(Enum.GetValuesAsUnderlyingType(type).Cast<int>());

        Assert.Equal(Members(library), Members(generator));
    }

    [Fact]
    public void Each_hook_has_one_entry_that_names_an_interface_of_the_library()
    {
        Assert.Equal(Enum.GetValues<Hooks>().Skip(1), HookInfo.All.Select(info => info.Hook));
        Assert.All(HookInfo.All, info =>
            Assert.True(typeof(Graph).Assembly.GetType($"MixinRouting.{info.Interface}") is { IsInterface: true }));
    }
}
