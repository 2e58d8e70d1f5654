using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace EvCharging.Solvers.External;

/// <summary>Runs a program until it ends or its time passes. It is first asked to stop, so that it can save its best values.</summary>
internal static class ChildProcess
{
    private const int InterruptSignal = 2;
    private const int EndedByInterrupt = 128 + InterruptSignal;
    private static readonly TimeSpan Poll = TimeSpan.FromMilliseconds(10);
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(2);

    public static FinishedRun Run(string executable, IEnumerable<string> arguments, string folder, TimeAllowance time)
    {
        using var process = Start(executable, arguments, folder);
        var log = new LogTail(process.StandardOutput, process.StandardError);

        // A program that falls back to its prompt then ends, in place of waiting for a command.
        process.StandardInput.Close();

        var isLate = !WaitForExit(process, time);
        if (isLate && !(TryInterrupt(process) && process.WaitForExit(Grace)))
        {
            process.Kill(entireProcessTree: true);
            process.WaitForExit();
        }

        // Ctrl-C at a terminal reaches the child too, and may end it before the caller's token is cancelled.
        return new(process.ExitCode, isLate || process.ExitCode == EndedByInterrupt, log.Finish(Grace));
    }

    private static Process Start(string executable, IEnumerable<string> arguments, string folder)
    {
        var process = new Process
        {
            StartInfo = new(executable, arguments)
            {
                WorkingDirectory = folder,
                UseShellExecute = false,
                CreateNoWindow = true,
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            },
        };
        try
        {
            process.Start();
            return process;
        }
        catch (Win32Exception error)
        {
            process.Dispose();
            var reason = Marshal.GetPInvokeErrorMessage(error.NativeErrorCode);
            throw new SolverException($"The solver program \"{executable}\" could not be started ({reason}). Check that it is a program for this machine.", error);
        }
    }

    private static bool WaitForExit(Process process, TimeAllowance time)
    {
        while (!process.WaitForExit(Poll))
        {
            if (time.Token.IsCancellationRequested || time.Elapsed - time.Limit > Adapter.OverrunOf(time))
                return false;
        }

        return true;
    }

    // Windows can interrupt only a whole console, not one process.
    private static bool TryInterrupt(Process process) =>
        process.HasExited || (!OperatingSystem.IsWindows() && SendSignal(process.Id, InterruptSignal) == 0);

    [DllImport("libc", EntryPoint = "kill")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern int SendSignal(int processId, int signal);
}
