package colophon.jobs.running;

import colophon.formats.drafts.ImportColumn;
import colophon.platform.api.results.unions.BulkEditResult;
import colophon.platform.api.results.unions.ImportJobResult;
import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Id;
import org.eclipse.microprofile.graphql.Ignore;
import org.eclipse.microprofile.graphql.NonNull;
import org.jspecify.annotations.Nullable;

@Description(
    "The import of one file, started by `POST /api/imports`, a bulk edit, or the undoing of either."
        + " For a bulk edit or an undo, each row is a book.")
public record ImportJob(
    @Id @NonNull @Description("Unique across all types.") String id,
    @NonNull @Description("Whether it is running, done or failed.") ImportStatus status,
    @Description("Why it failed.") @Nullable String error,
    @Description("The fraction of the file's rows that has been processed, from 0 to 1.")
        double progress,
    @Description(
            "The number of rows processed, which is the sum of `created`, `updated`, `unchanged`,"
                + " `rejected` and `deleted`.")
        int rows,
    @Description("The number of rows that added a book.") int created,
    @Description("The number of rows that changed a known book.") int updated,
    @Description("The number of rows that matched a known book and changed nothing.") int unchanged,
    @Description("The number of rows from which nothing was stored.") int rejected,
    @NonNull @Description("The headers of the columns that were not used.")
        List<@NonNull String> ignoredColumns,
    @Description("The number of `problems`.") int problemCount,
    @Description("Whether it only reports what it would do, and stores nothing.") boolean dryRun,
    @Description("The number of reviews added with `reviews=mine`, or removed by an undo.")
        int reviews,
    @Description("What kind of file it was read as. Null until the file has been read once.")
        @Nullable String format,
    @NonNull @Description("How each column was read.") List<@NonNull ImportColumn> columns,
    @Description("The name of the uploaded file, if the upload gave one.")
        @Nullable String fileName,
    @NonNull @Description("When the job was started.") Instant startedAt,
    @Description("The number of books that an undo or a bulk edit removed.") int deleted,
    @Description(
            "The number of entries that `library=mine` added or changed, or that an undo removed or"
                + " reset.")
        int libraryEntries,
    @Description(
            "The number of physical copies that were added or changed, or that an undo removed or"
                + " reset.")
        int copies,
    @Description("Whether the file seems to list physical copies, which `copies=keep` would store.")
        boolean listsCopies,
    @Description(
            "Whether the file is one reader's record of their reading, from which `library=mine`"
                + " can take a library.")
        boolean personalExport,
    @NonNull
        @Description(
            "In an editor's dry run, the first five books as they would be stored. Otherwise"
                + " empty.")
        List<@NonNull PreviewBook> firstBooks,
    @NonNull @Description("Whether it is an import, an undo or a bulk edit.") JobKind kind,
    @Description(
            "The number of books that it adds, changes or deletes. `changes` lists the first"
                + " 20,000.")
        int changeCount,
    @NonNull
        @Description(
            "For each field, in how many known books it changes. The most frequent comes first.")
        List<@NonNull FieldCount> fieldCounts,
    @NonNull
        @Description(
            "The names of all the sheets that the workbook has, whether or not they were read. It"
                + " is empty for other files.")
        List<@NonNull String> sheets,
    @Description(
            "True if the job concerns another user's library. Everything that could name a book is"
                + " then left out: `columns`, `ignoredColumns`, `firstBooks`, `sheets`, `changes`,"
                + " `problems` and the cause in `error`.")
        boolean detailsHidden,
    @Description("Whether a reader started it. It then changes only their library and reviews.")
        boolean byReader,
    @Ignore @JsonIgnore long userId,
    @Ignore @JsonIgnore long undoneJobId,
    @Ignore @JsonIgnore boolean undoable,
    @Ignore @JsonIgnore boolean hasRelativeStock)
    implements ImportJobResult, BulkEditResult {}
