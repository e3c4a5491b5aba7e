# Introduction

%{concept:folds}
