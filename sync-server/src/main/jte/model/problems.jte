@import java.util.List
@import org.hyrounds.server.wording.Words
@import org.hyrounds.support.Problem
@param List<Problem> problems
@if(!problems.isEmpty())
  <section class="card stack" id="problems">
    <p class="banner danger" role="alert">${Words.count(problems.size(), "problem")} to mend first.</p>
    <ul class="list limited" tabindex="0">
      @for(Problem problem : problems.subList(0, Math.min(problems.size(), 1000)))
        <li>@if(!problem.place().isEmpty())<code>${problem.place()}</code> @endif${problem.cause()}<span class="note">${problem.fix().contains("--column") ? "Match the columns by hand, below." : problem.fix()}</span></li>
      @endfor
    </ul>
  </section>
@endif
