package org.mdsum.cli.internal.lsp;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.mdsum.cli.internal.Resources;
import org.mdsum.cli.internal.Terminal;
import org.mdsum.cli.internal.Workers;
import org.mdsum.cli.internal.config.Request;

/** The server's life cycle and capabilities, and the events that concern no single document. */
final class Server implements LanguageServer, WorkspaceService {
    private final Editor editor = new Editor();
    private final Session session;
    private final Documents documents;
    private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
    private volatile boolean shutDown;

    private Server(Request request) {
        session = new Session(request, editor);
        documents = new Documents(session, editor);
    }

    static int serve(Request request, Terminal terminal) {
        Server server = new Server(request);
        Launcher<LanguageClient> launcher = LSPLauncher.createServerLauncher(server, terminal.in(), terminal.rawOut());
        server.editor.connect(launcher.getRemoteProxy());
        Future<?> listening = launcher.startListening();
        Workers.thread(() -> {
                    try {
                        listening.get();
                    } catch (InterruptedException | ExecutionException e) {
                        terminal.warn("The connection to the editor broke: " + e.getMessage());
                    }
                    server.exit();
                })
                .start();
        return server.exitCode.join();
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        editor.learn(params.getCapabilities());
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Full);
        sync.setSave(true);
        ServerCapabilities capabilities = new ServerCapabilities();
        capabilities.setTextDocumentSync(sync);
        capabilities.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix, Actions.FIX_ALL)));
        capabilities.setCodeLensProvider(new CodeLensOptions(false));
        capabilities.setDefinitionProvider(true);
        return CompletableFuture.completedFuture(
                new InitializeResult(capabilities, new ServerInfo("mdsum", Resources.version())));
    }

    @Override
    public void initialized(InitializedParams params) {
        editor.watchFiles();
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        shutDown = true;
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void exit() {
        exitCode.complete(shutDown ? 0 : 1);
    }

    @Override
    public void setTrace(SetTraceParams params) {
        // There is no trace to adjust, and the default would log an error.
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return documents;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return this;
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {
        // The config is in files, not in the editor's settings.
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        params.getChanges().forEach(change -> Buffer.pathOf(change.getUri()).ifPresent(session::fileChanged));
    }
}
