using Yosetsu.Calculation;
using Yosetsu.Reports.Maths;
using Yosetsu.Sheets;

namespace Yosetsu.Reports;

/// <summary>
/// Puts each formula of a table where it serves: under the table if all rows use it, else in its row.
/// </summary>
internal static class TableFormulas
{
    /// <summary>The shortened formula of each variable that a table defines. Rows of one form keep one form.</summary>
    public static IEnumerable<(Variable Variable, Expr Formula)> Shortened(Table table)
    {
        var defined = table.Rows.SelectMany(row => row).Select(cell => cell.Variable).OfType<Variable>();
        var forms = defined
            .Where(IsDefinedHere)
            .GroupBy(each => $"{each.Symbol} = {PlainMath.Formula(each.Definition!)}");
        foreach (var alike in forms)
        {
            var shortening = new Shortening(alike.Select(variable => variable.Definition!));
            foreach (var variable in alike)
            {
                yield return (variable, shortening.Of(variable.Definition!));
            }
        }
    }

    /// <summary>The table with only some of its columns.</summary>
    public static PrintedTable Print(Table table, List<int> columns, Func<Variable, Expr?> formulaOf)
    {
        var rows = table.Rows.ToList();
        var ofRows = rows.ConvertAll(_ => new List<CitedFormula>());
        List<CitedFormula> ofTable = [];
        foreach (var column in columns)
        {
            var source = table.Columns[column].Citation;
            var formulas = rows.ConvertAll(row => FormulaIn(row[column], formulaOf));
            var filled = formulas.Where((_, i) => rows[i][column].Variable is not null);
            if (filled.DistinctBy(Written).ToList() is [{ } common])
            {
                ofTable.Add(new(common, source));
                continue;
            }

            foreach (var (own, formula) in ofRows.Zip(formulas))
            {
                if (formula is not null)
                {
                    own.Add(new(formula, source));
                }
            }
        }

        var printed = rows.Zip(ofRows, (row, own) => new PrintedRow(columns.ConvertAll(column => row[column]), own));
        return new(table.Caption, columns.ConvertAll(column => table.Columns[column]), [.. printed], ofTable);
    }

    private static bool IsDefinedHere(Variable variable) => variable is { IsTabular: true, Definition: not null };

    private static string Written(Row? formula) => formula is null ? "" : PlainMath.Write(formula);

    private static Row? FormulaIn(Cell cell, Func<Variable, Expr?> formulaOf)
    {
        if (cell.Variable is not { } variable || !IsDefinedHere(variable))
        {
            return null;
        }

        return Equations.Formula(variable.Symbol, formulaOf(variable)!);
    }
}
