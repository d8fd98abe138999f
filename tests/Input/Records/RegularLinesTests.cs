using System.Globalization;
using System.Numerics;
using System.Text;
using CsCheck;
using Yosetsu.Input.Records;

namespace Yosetsu.Tests.Input;

public class RegularLinesTests
{
    private static readonly bool[] AnyStart = [.. Enumerable.Repeat(true, 256)];

    private static readonly Gen<string> Numbers = Gen.Select(
        Seeded.Among("", "-"),
        Gen.Char['0', '9'].Array[1, 9],
        Gen.Int[0, 12],
        (sign, digits, mark) =>
            sign + (mark <= digits.Length ? new string(digits).Insert(mark, ".") : new string(digits))
    );

    [Theory]
    [InlineData(1, "\n", '.')]
    [InlineData(1, "\r\n", ',')]
    [InlineData(2, "\r\n", '.')]
    [InlineData(7, "\n", ',')]
    public void Every_cell_is_read_to_the_bits_that_the_framework_gives(int columns, string newline, char mark) =>
        Numbers
            .Array[columns]
            .Array[1, 70]
            .Holds(rows =>
            {
                var text = string.Concat(rows.Select(row => string.Join(';', row) + newline)).Replace('.', mark);
                var lines = Split(text, columns, mark)!;

                for (var column = 0; column < columns; column++)
                {
                    var values = new double[lines.Rows];
                    Assert.True(lines.TryRead(column, values));
                    var expected = rows.Select(row => double.Parse(row[column], CultureInfo.InvariantCulture));
                    Assert.Equal(
                        expected.Select(BitConverter.DoubleToInt64Bits),
                        values.Select(BitConverter.DoubleToInt64Bits)
                    );
                }
            });

    [Theory]
    [InlineData("")]
    [InlineData("-")]
    [InlineData(".")]
    [InlineData("-.")]
    [InlineData("1.2.3")]
    [InlineData("..5")]
    [InlineData("--1")]
    [InlineData("1-2")]
    [InlineData("1,5")]
    [InlineData("1:5")]
    [InlineData("1/5")]
    [InlineData("1\r5")]
    [InlineData("NaN")]
    [InlineData("1°")]
    public void A_cell_that_is_no_number_is_refused_in_any_lane(string cell)
    {
        var count = (2 * Vector<double>.Count) + 1;
        for (var row = 0; row < count; row++)
        {
            var cells = Enumerable.Repeat("-1.5\n", count).ToArray();
            cells[row] = cell + "\n";

            Assert.False(Split(string.Concat(cells), columns: 1, '.')!.TryRead(0, new double[count]));
        }
    }

    [Theory]
    [InlineData("1;2\n3\n")]
    [InlineData("1;2\n\n3;4\n")]
    [InlineData("1;2;3\n4\n")]
    [InlineData("1\n2;3;4\n")]
    public void Lines_that_differ_in_their_cells_are_not_regular(string text) => Assert.Null(Split(text, 2, '.'));

    private static RegularLines? Split(string text, int columns, char mark)
    {
        // What follows the stretch is no part of it.
        var bytes = new byte[BlockReader.Start + (2 * text.Length) + (2 * RegularLines.Stride)];
        var length = Encoding.UTF8.GetBytes(text, bytes.AsSpan(BlockReader.Start));
        "7;8\n9"u8.CopyTo(bytes.AsSpan(BlockReader.Start + length));
        var lines = new RegularLines(bytes, columns, (byte)';', (byte)mark);
        var isSplit = lines.TrySplit(BlockReader.Start, BlockReader.Start + length);
        return isSplit && lines.TryFindRows(AnyStart, new int[lines.Rows]) ? lines : null;
    }
}
