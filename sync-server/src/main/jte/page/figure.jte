@import org.hyrounds.server.wording.Words
@param Page page
@param String of
@param double value
@param boolean perYear = false
<a class="figure" href="${page.link("figure", "of", of)}" data-value="${value}" title="How this figure was made">${Words.measure(value, perYear)}</a>
