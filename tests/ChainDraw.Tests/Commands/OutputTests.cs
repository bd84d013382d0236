using ChainDraw.App.Output;

namespace ChainDraw.Tests.Commands;

/// <summary>What a run leaves in its folder.</summary>
public class OutputTests : InOffice
{
    private static readonly string Fan = Repo.Example("fan.toml");

    [Fact]
    public void Each_file_of_another_drive_is_named()
    {
        Draw(Fan, "--only", "cut,datasheet.pdf,csv,toml").Succeeded();
        var note = Draw(Fan, "--series", "RPV", "--only", "dxf").Succeeded().Error;
        Assert.Contains("bom.csv, cut-driven.dxf, cut-driver.dxf, datasheet.pdf, selected.toml from an earlier drive", note);
    }

    [Fact]
    public void The_same_drive_s_files_and_the_user_s_own_are_not()
    {
        Save("out/my notes.pdf", "mine");
        Draw(Fan, "--only", "cut,csv,toml").Succeeded();
        Assert.Equal("", Draw(Fan, "--only", "layout.dxf").Succeeded().Error);
    }

    [Fact]
    public void The_folder_of_a_row_that_failed_or_was_removed_is_named()
    {
        static string Row(string name, string power = "4") => $"\n{name},{power},1450,700,600,smooth";

        Draw(Save("a.csv", Header + Row("A") + Row("B") + Row("C")), "--only", "toml").Succeeded();
        var slash = Path.DirectorySeparatorChar;
        Draw(
            Save("a.csv", Header + Row("A") + Row("B", "lots")),
            "--only",
            "toml"
        ).Failed(2, $"also holds B{slash}, C{slash} from an earlier run");
    }

    [Fact]
    public void A_strict_list_with_any_warning_writes_nothing()
    {
        Draw(Sample("strict-still-writes.csv"), "--strict").Failed(1, "column G (Tag)", "nothing was written");
        Draw(
            Save("a.csv", $"{Header}\nA,4,1450,700,600,smooth\nB,4,1450,700,600,"),
            "--strict"
        ).Failed(1, "row 3: ", "nothing was written");
        Assert.False(Directory.Exists(Out));
        Draw(Save("a.csv", $"{Header}\nA,4,1450,700,600,smooth"), "--strict", "--only", "toml").Succeeded();
        Assert.True(File.Exists(At("out/A/selected.toml")));
    }

    [Needs(Outside.Openpyxl)]
    public void The_workbooks_hold_numbers_as_numbers_and_text_as_text()
    {
        var list = Save("a.csv", "Name,Chain,Driver teeth,Driven teeth,Links,Order,Remark\n=1+1,60-2,17,34,100,00417,<é> & \u0001_x0041_");
        Draw(list, "--only", "bom").Succeeded();
        const string script = """
            import openpyxl
            for name, columns in ("summary", "BEFPQ"), ("1-1/bom", "BCF"):
                sheet = openpyxl.load_workbook(f"out/{name}.xlsx").active
                print(*(ascii((sheet[column + "2"].value, sheet[column + "2"].data_type)) for column in columns))
            """;
        var lines = Outside.Run([Outside.Find(Outside.Openpyxl), "-c", script], Folder).Succeeded().Out.Split('\n');
        Assert.StartsWith(@"('=1+1', 's') ('60-2', 's') (17, 'n') ('00417', 's') ('<\xe9> &  _x", lines[0]);
        Assert.Equal("(1, 'n') ('60-2', 's') (100, 'n')", lines[1]);
    }

    [Fact]
    public async Task A_file_that_is_held_for_a_moment_is_waited_for()
    {
        var held = File.Open(Save("out/a", "old"), FileMode.Open, FileAccess.ReadWrite, FileShare.None);
        var release = new Thread(() =>
        {
            Thread.Sleep(200);
            held.Dispose();
        });
        release.Start();
        new OutputFolder(Out, []).Write([new OutputFile("a", "new"u8.ToArray())]);
        Assert.Equal("new", await File.ReadAllTextAsync(At("out/a")));
    }

    [Needs(Outside.Openpyxl)]
    public void Ctrl_C_leaves_no_draft()
    {
        // A pipe in the place of the last draft holds the program, with the other drafts written, until the signal comes.
        const string script = """
            import os, signal, subprocess, sys, time
            os.mkdir("out")
            def prepare():
                signal.signal(signal.SIGINT, signal.SIG_DFL)
                os.mkfifo(f"out/.selected.toml.{os.getpid()}.tmp")
            run = subprocess.Popen(sys.argv[1:], preexec_fn=prepare)
            while run.poll() is None and len(os.listdir("out")) < 3:
                time.sleep(0.02)
            time.sleep(0.2)
            run.send_signal(signal.SIGINT)
            print(run.wait(), os.listdir("out"))
            """;
        string[] draw = [.. Repo.Program, "draw", Fan, "--only", "csv,json,toml"];
        Assert.Equal("-2 []", Outside.Run([Outside.Find(Outside.Openpyxl), "-c", script, .. draw], Folder).Succeeded().Out.Trim());
    }
}
