using MixinRouting;

namespace ReleasedProgram;

/// <summary>A graph that stores no arcs. One step costs 1, and two at once cost 1.5.</summary>
internal readonly struct Staircase(int steps) : IReversibleGraph<float>
{
    public int NodeCount => steps + 1;

    public void AddOutgoingArcs(int node, ArcList<float> arcs)
    {
        for (int stride = 1; stride <= 2 && node + stride <= steps; stride++)
        {
            arcs.Add(node + stride, IdOf(node, stride), WeightOf(stride));
        }
    }

    public void AddIncomingArcs(int node, ArcList<float> arcs)
    {
        for (int stride = 1; stride <= 2 && node - stride >= 0; stride++)
        {
            arcs.Add(node - stride, IdOf(node - stride, stride), WeightOf(stride));
        }
    }

    private static int IdOf(int tail, int stride) => (2 * tail) + stride - 1;

    private static float WeightOf(int stride) => stride == 1 ? 1 : 1.5f;
}
