# Introduction

%{concept:splicing}
