using PoolCut.Cli.Shell;

namespace PoolCut.Cli.Commands;

/// <summary>Each script asks the tool itself, as <c>poolcut [suggest] LINE</c>, so it never goes out of date.</summary>
internal static class CompletionCommand
{
    private const string Bash = """
        _poolcut() {
          local line="${COMP_LINE:0:COMP_POINT}" word="${COMP_WORDS[COMP_CWORD]}" IFS=$'\n'
          line="${line#* }"
          COMPREPLY=($(compgen -W "$("$1" "[suggest]" "$line" 2>/dev/null)" -- "$word"))
          # Options are offered only after a dash, so that file names complete elsewhere.
          [[ "$word" == -* ]] || COMPREPLY=($(printf '%s\n' "${COMPREPLY[@]}" | grep -v '^-'))
        }
        complete -o default -F _poolcut poolcut
        """;

    private const string Fish = """
        complete -c poolcut -a '(set -l line (commandline -cp | string replace -r "^\S+\s+" ""); poolcut "[suggest]" "$line")'
        """;

    private const string PowerShell = """
        Register-ArgumentCompleter -Native -CommandName poolcut -ScriptBlock {
          param($word, $ast, $cursor)
          $line = ($ast.ToString().PadRight($cursor - $ast.Extent.StartOffset)) -replace '^\S+\s+', ''
          poolcut "[suggest]" "$line" | Where-Object { $_ -like "$word*" }
        }
        """;

    public static DocumentedCommand Create()
    {
        var shell = Setting.Completing(Setting.Word("shell", "bash, zsh, fish or powershell.", least: 1), ["bash", "zsh", "fish", "powershell"]);
        var command =
            new DocumentedCommand("completion", "Print a script that completes commands and options with Tab.", ["poolcut completion bash"]) { shell };
        command.SetAction(parsed => Console.WriteLine(parsed.GetRequiredValue(shell).ToLowerInvariant() switch
        {
            "bash" => Bash,
            "zsh" => "autoload -U +X compinit bashcompinit && compinit && bashcompinit\n" + Bash,
            "fish" => Fish,
            "powershell" or "pwsh" => PowerShell,
            _ => throw new PoolCutException("There are completion scripts for bash, zsh, fish and powershell. Name one of them."),
        }));
        return command;
    }
}
