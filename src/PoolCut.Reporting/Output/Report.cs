using System.Text.Json;

namespace PoolCut.Reporting.Output;

/// <summary>The answer to one question, in every form that a front end can show.</summary>
internal abstract class Report
{
    /// <summary>Whole sentences. Every form shows them.</summary>
    public abstract IReadOnlyList<string> Warnings { get; }

    /// <summary>False where <c>--require-proof</c> must fail.</summary>
    public virtual bool IsProved => false;

    /// <summary>For a person: the answer first, in a plain sentence, then the detail. The front end adds the warnings.</summary>
    public abstract void WriteText(TextWriter writer);

    /// <summary>What <c>--csv</c> prints.</summary>
    public abstract Table ToTable();

    /// <summary>What <c>--plot</c> draws, where the command has a plot.</summary>
    public virtual Figure? ToFigure() => null;

    /// <summary>Writes the report as one JSON object, with its plot as the field <c>svg</c> if that is given.</summary>
    public void WriteJson(Utf8JsonWriter json, string? svg = null)
    {
        json.WriteStartObject();
        WriteFields(json);
        if (svg is not null)
            json.WriteString("svg", svg);
        json.Texts("warnings", Warnings);
        json.WriteEndObject();
    }

    /// <summary>Writes every field but <c>warnings</c>.</summary>
    protected abstract void WriteFields(Utf8JsonWriter json);
}
