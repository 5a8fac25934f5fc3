package dev.davit.opensearch;

import dev.davit.plugin.Similarities;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.opensearch.client.Client;
import org.opensearch.cluster.metadata.IndexNameExpressionResolver;
import org.opensearch.cluster.service.ClusterService;
import org.opensearch.common.settings.ClusterSettings;
import org.opensearch.common.settings.Setting;
import org.opensearch.core.common.ParsingException;
import org.opensearch.core.common.io.stream.NamedWriteableRegistry;
import org.opensearch.core.xcontent.NamedXContentRegistry;
import org.opensearch.core.xcontent.XContentParser;
import org.opensearch.env.Environment;
import org.opensearch.env.NodeEnvironment;
import org.opensearch.index.IndexModule;
import org.opensearch.index.analysis.CharFilterFactory;
import org.opensearch.index.analysis.TokenFilterFactory;
import org.opensearch.index.analysis.TokenizerFactory;
import org.opensearch.indices.analysis.AnalysisModule.AnalysisProvider;
import org.opensearch.plugins.AnalysisPlugin;
import org.opensearch.plugins.Plugin;
import org.opensearch.plugins.SearchPlugin;
import org.opensearch.repositories.RepositoriesService;
import org.opensearch.script.ScriptService;
import org.opensearch.threadpool.ThreadPool;
import org.opensearch.watcher.ResourceWatcherService;

/** Registers the query, tokenizer and similarity {@code davit}, and the filters {@code davit_thesaurus} and {@code davit_xml}. */
public final class DavitPlugin extends Plugin implements SearchPlugin, AnalysisPlugin {
    /** Looked up by name, because the first releases of 2.19 lack it. */
    private static final String MAX_LENGTH = "search.query.max_query_string_length";

    private volatile IntSupplier maxLength = () -> Integer.MAX_VALUE;

    /** Called by OpenSearch. */
    public DavitPlugin() {}

    @Override
    public List<QuerySpec<?>> getQueries() {
        return List.of(new QuerySpec<>(DavitQueryBuilder.NAME, DavitQueryBuilder::new, this::readQuery));
    }

    @Override
    public Map<String, AnalysisProvider<TokenizerFactory>> getTokenizers() {
        return Map.of("davit", (index, environment, name, settings) -> Factories.tokenizer(name, settings));
    }

    @Override
    public Map<String, AnalysisProvider<CharFilterFactory>> getCharFilters() {
        return Map.of("davit_xml", (index, environment, name, settings) -> Factories.xml(name, settings));
    }

    @Override
    public Map<String, AnalysisProvider<TokenFilterFactory>> getTokenFilters() {
        return Map.of(
                "davit_thesaurus",
                AnalysisPlugin.requiresAnalysisSettings(
                        (index, environment, name, settings) -> ThesaurusFactory.of(name, settings, environment)));
    }

    @Override
    public void onIndexModule(IndexModule module) {
        module.addSimilarity("davit", (settings, version, scripts) -> Similarities.of(Factories.arguments(settings)));
    }

    @Override
    public Collection<Object> createComponents(
            Client client,
            ClusterService cluster,
            ThreadPool threads,
            ResourceWatcherService watcher,
            ScriptService scripts,
            NamedXContentRegistry contentRegistry,
            Environment environment,
            NodeEnvironment nodeEnvironment,
            NamedWriteableRegistry writeableRegistry,
            IndexNameExpressionResolver indexNames,
            Supplier<RepositoriesService> repositories) {
        ClusterSettings settings = cluster.getClusterSettings();
        Setting<?> limit = settings.get(MAX_LENGTH);
        if (limit != null) {
            maxLength = () -> (Integer) settings.get(limit);
        }
        return List.of();
    }

    private DavitQueryBuilder readQuery(XContentParser json) throws IOException {
        DavitQueryBuilder query = DavitQueryBuilder.read(json);
        int limit = maxLength.getAsInt();
        if (query.text().length() > limit) {
            throw new ParsingException(
                    json.getTokenLocation(),
                    "the query is longer than the {} characters that {} allows",
                    limit,
                    MAX_LENGTH);
        }
        return query;
    }
}
