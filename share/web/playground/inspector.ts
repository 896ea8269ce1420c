// Keeps the colours, the errors and the open stage's tab up with the text, in a worker of its own.
import { Engine } from './engine';
import type { Answer } from './protocol';
import { showStage, type StageTab } from './stages';
import type { Work } from './work';

export class Inspector {
  private readonly engine = new Engine();
  private isBusy = false;
  private isStale = false;

  constructor(
    private readonly present: () => { work: Work; tab: StageTab | undefined },
    private readonly onChecked: (answer: Answer) => void,
  ) {}

  /** Changes that come while a check is under way are taken together by the next. */
  refresh(): void {
    this.isStale = true;
    if (!this.isBusy) void this.catchUp();
  }

  private async catchUp(): Promise<void> {
    this.isBusy = true;
    while (this.isStale) {
      this.isStale = false;
      await this.inspect();
    }
    this.isBusy = false;
  }

  private async inspect(): Promise<void> {
    const { work, tab } = this.present();
    const checked = await this.engine.ask({ job: 'check', work });
    if (this.isStale) return;
    this.onChecked(checked);
    if (!tab?.view) return;
    const answer = await this.engine.ask({ job: 'show', work, ...tab.view });
    const wantsPicture = tab.view.view === 'tree' && answer.status === 0;
    const picture = wantsPicture
      ? await this.engine.ask({ job: 'show', work, view: 'picture' })
      : undefined;
    showStage(tab.content, answer, picture?.text);
  }
}
