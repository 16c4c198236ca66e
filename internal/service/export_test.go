package service

import "context"

const KeptViews = keptViews

// WriteAndThen calls committed between a write's commit and the moment when its catalog becomes the current one.
func (s *Service) WriteAndThen(ctx context.Context, build func(*Editor) error, committed func()) (outcome *Outcome, err error) {
	err = s.transact(ctx, onlyLive, func(t *transaction) (err error) {
		if outcome, err = newEditor(t.snapshot, t.now).run(build); err != nil {
			return err
		}
		t.committed = append(t.committed, committed)
		return t.save(outcome, nil)
	})
	return outcome, err
}
