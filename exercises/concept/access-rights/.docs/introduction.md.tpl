# Introduction

%{concept:sets}
