using System.Collections.ObjectModel;

namespace Yosetsu.Fields;

/// <summary>The faults found in one joint. Paths use file keys, as in <c>welds[0].size</c>.</summary>
internal sealed class Problems : Collection<Problem>
{
    public void Add(string path, Text message) => Add(new Problem(path, message));
}
